import { attributeValue, BLANK, commentValue } from '../../treebank/sentence.ts';
import { isLabelPart, isPlainColumn, labelPart, locateFeature } from '../features.ts';
import { treeFeature, type NodeFeature } from '../phrases/features.ts';
import { QueryError, type Token } from '../query/scanner.ts';
import type { Edge, Scope } from '../query/scope.ts';
import type { Property, Term } from '../query/terms.ts';
import { COLUMN, type Graph } from './graph.ts';
import { SHAPES } from './shapes.ts';

/** Finds something out about a match. `nodes` holds the node in each slot, of which it needs only `slots`. */
export interface Reader<Value = string | undefined> {
  slots: number[];
  read(graph: Graph, nodes: Int32Array): Value;
}

export function compileTerm(term: Term, scope: Scope): Reader {
  switch (term.kind) {
    case 'property':
      return compileProperty(term, scope);
    case 'length':
    case 'delta':
      return distance(term.kind, scope.slot(term.from), scope.slot(term.to), scope);
    case 'order': {
      const slots = term.nodes.map((node) => scope.slot(node));
      const inTree = slots.some((slot) => scope.isInTree(slot));
      // Of two nodes that start together, the higher comes first.
      const order = ({ tree }: Graph, one: number, other: number): number =>
        tree.first(one) - tree.first(other) || Number(tree.dominates(other, one)) - Number(tree.dominates(one, other));
      return {
        slots,
        read: (graph, nodes) =>
          slots
            .toSorted((one, other) => (inTree ? order(graph, nodes[one], nodes[other]) : nodes[one] - nodes[other]))
            .map((slot) => scope.nodes[slot])
            .join(' << '),
      };
    }
    case 'first': {
      const readers = term.terms.map((one) => compileTerm(one, scope));
      return {
        slots: readers[0].slots,
        read: (graph, nodes) => readers.map(({ read }) => read(graph, nodes)).find((value) => value !== undefined),
      };
    }
  }
}

function compileProperty({ owner, name }: Property, scope: Scope): Reader {
  const edge = scope.edges.get(owner.text);
  if (edge) return edgeProperty(edge, name, scope);
  if (owner.text === 'global') return shape(name);
  if (owner.text === 'meta') return perSentence(({ heading }) => commentValue(heading, name.text)?.normalize());
  const slot = scope.slot(owner);
  const read = scope.isInTree(slot) ? treeFeature(name.text, nodeFeature(name.text)) : nodeFeature(name.text);
  return { slots: [slot], read: (graph, nodes) => read(graph, nodes[slot]) };
}

function nodeFeature(name: string): NodeFeature {
  if (name === '__id__') return (_, node) => String(node);
  if (name === 'form') return (graph, node) => graph.text(node, COLUMN.form);
  if (isPlainColumn(name)) {
    const column = COLUMN[name];
    return (graph, node) => {
      const text = graph.text(node, column);
      return text === BLANK ? undefined : text;
    };
  }
  const { key, columns } = locateFeature(name);
  const known = new Map<string, string | null>();
  return (graph, node) => {
    for (const column of columns) {
      const cell = graph.text(node, COLUMN[column]);
      let value = known.get(cell);
      if (value === undefined) known.set(cell, (value = attributeValue(cell, key)));
      if (value !== null) return value;
    }
    return undefined;
  };
}

function edgeProperty({ head, dependent }: Edge, name: Token, scope: Scope): Reader {
  if (name.text === 'length' || name.text === 'delta') return distance(name.text, head, dependent, scope);
  if (!isLabelPart(name.text))
    throw new QueryError(`An edge has label, 1, 2, deep, length and delta, but no “${name.text}”.`, name);
  return {
    slots: [dependent],
    read: (graph, nodes) => labelPart(graph.text(nodes[dependent], COLUMN.deprel), name.text),
  };
}

/** A phrase stands where its first word does. */
function distance(kind: 'length' | 'delta', from: number, to: number, scope: Scope): Reader {
  const inTree = scope.isInTree(from) || scope.isInTree(to);
  return {
    slots: [from, to],
    read: (graph, nodes) => {
      const delta = inTree ? graph.tree.start(nodes[to]) - graph.tree.start(nodes[from]) : nodes[to] - nodes[from];
      return String(kind === 'length' ? Math.abs(delta) : delta);
    },
  };
}

function shape(name: Token): Reader {
  const [, negated, kind = ''] = /^is_(not_)?(.*)$/.exec(name.text) ?? [];
  const holds = SHAPES.get(kind);
  if (holds) return perSentence((graph) => (holds(graph) === !negated ? 'yes' : undefined));
  const known = [...SHAPES.keys()].map((one) => `is_${one}`).join(', ');
  throw new QueryError(`“${name.text}” is none of ${known}, nor one of these with is_not_.`, name);
}

function perSentence(read: (graph: Graph) => string | undefined): Reader {
  let last: { graph: Graph; value: string | undefined } | undefined;
  return { slots: [], read: (graph) => (last?.graph === graph ? last : (last = { graph, value: read(graph) })).value };
}
