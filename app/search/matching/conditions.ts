import { functionsOf } from '../phrases/features.ts';
import { adjoinsInTree, IS_OF_KIND, TREE_RELATIONS } from '../phrases/relations.ts';
import type { Clause, Operator } from '../query/clauses.ts';
import type { Edge, Scope } from '../query/scope.ts';
import { COLUMN, NO_HEAD, type Graph } from './graph.ts';
import { compileTerm, type Reader } from './readers.ts';
import { cross, dominates } from './shapes.ts';

export interface Condition extends Reader<boolean> {
  /** The arc or branch that it asks for, along which the matcher can walk from one slot to the other. */
  edge?: Edge & { inTree: boolean };
}

const COMPARISONS: Record<Operator, (left: string, right: string) => boolean> = {
  '=': (left, right) => left === right,
  '<>': (left, right) => left !== right,
  '<': (left, right) => Number(left) < Number(right),
  '<=': (left, right) => Number(left) <= Number(right),
  '>': (left, right) => Number(left) > Number(right),
  '>=': (left, right) => Number(left) >= Number(right),
};

const RELATIONS: Record<'dominates' | 'crosses' | 'adjoins' | 'precedes', typeof cross> = {
  dominates,
  crosses: cross,
  adjoins: (_, first, second) => first + 1 === second,
  precedes: (_, first, second) => first < second,
};

const RELATIONS_IN_TREE = { ...RELATIONS, adjoins: adjoinsInTree, precedes: TREE_RELATIONS.precedes };

export function compileClause(clause: Clause, scope: Scope): Condition[] {
  switch (clause.kind) {
    case 'node': {
      const alternatives = clause.alternatives.map((tests) =>
        tests.flatMap(({ name, test }) =>
          compileClause({ kind: 'test', term: { kind: 'property', owner: clause.node, name }, test }, scope),
        ),
      );
      const slot = scope.slot(clause.node);
      const kind = clause.as ? [at(slot, IS_OF_KIND[clause.as])] : [];
      if (alternatives.length === 1) return [...kind, ...alternatives[0]];
      const read: Condition['read'] = (graph, nodes) => alternatives.some((all) => holdAll(all, graph, nodes));
      return [...kind, { slots: [slot], read }];
    }
    case 'edge':
      return compileEdge(clause, scope);
    case 'test':
      return [compileTest(clause, scope)];
    case 'compare':
      return [compileComparison(clause, scope)];
    case 'tree': {
      const [head, dependent] = [scope.slot(clause.first), scope.slot(clause.second)];
      const condition = between([head, dependent], TREE_RELATIONS[clause.relation]);
      if (!clause.relation.startsWith('idoms')) return [condition];
      return [{ ...condition, edge: { head, dependent, inTree: true } }];
    }
    default: {
      const slots = [clause.first, clause.second].map((name) =>
        clause.kind === 'crosses' ? scope.edge(name).dependent : scope.slot(name),
      );
      const relations = slots.some((slot) => scope.isInTree(slot)) ? RELATIONS_IN_TREE : RELATIONS;
      return [between(slots, relations[clause.kind])];
    }
  }
}

function at(slot: number, holds: (graph: Graph, node: number) => boolean): Condition {
  return { slots: [slot], read: (graph, nodes) => holds(graph, nodes[slot]) };
}

function between(slots: number[], holds: typeof cross): Condition {
  return { slots, read: (graph, nodes) => holds(graph, nodes[slots[0]], nodes[slots[1]]) };
}

export function holdAll(conditions: Condition[], graph: Graph, nodes: Int32Array): boolean {
  for (const condition of conditions) if (!condition.read(graph, nodes)) return false;
  return true;
}

/** A node may have several functions: `=` asks for one that fits, and `<>` that none does, also where it has none. */
function compileTest({ term, test }: Extract<Clause, { kind: 'test' }>, scope: Scope): Condition {
  const { slots, read } = compileTerm(term, scope);
  const whole: Condition = { slots, read: (graph, nodes) => test(read(graph, nodes)) };
  if (term.kind !== 'property' || term.name.text !== 'function' || !scope.isInTree(slots[0])) return whole;
  return at(slots[0], (graph, node) => {
    const functions = functionsOf(graph, node);
    if (test.negated) return functions.every(test);
    return functions.length === 0 ? test(undefined) : functions.some(test) || test(functions.join('-'));
  });
}

function compileEdge(clause: Extract<Clause, { kind: 'edge' }>, scope: Scope): Condition[] {
  const { label } = clause;
  const arrives = (graph: Graph, node: number): boolean =>
    graph.head(node) !== NO_HEAD && (!label || label(graph.text(node, COLUMN.deprel)));
  const leaves = (graph: Graph, node: number): boolean => {
    for (let word = 1; word < graph.size; word++) if (graph.head(word) === node && arrives(graph, word)) return true;
    return false;
  };
  const [head, dependent] = [clause.head, clause.dependent].map((end) => end && scope.slot(end));
  if (dependent === null) return head === null ? [] : [at(head, leaves)];
  if (head === null) return [at(dependent, arrives)];
  const read: Condition['read'] = (graph, nodes) => graph.head(nodes[dependent]) === nodes[head];
  return [{ slots: [head, dependent], edge: { head, dependent, inTree: false }, read }, at(dependent, arrives)];
}

/** As in Grew, a comparison with an absent feature fails, `<>` too. */
function compileComparison({ left, operator, right }: Extract<Clause, { kind: 'compare' }>, scope: Scope): Condition {
  const first = compileTerm(left, scope);
  const second: Reader = typeof right === 'string' ? { slots: [], read: () => right } : compileTerm(right, scope);
  const holds = COMPARISONS[operator];
  return {
    slots: [...first.slots, ...second.slots],
    read: (graph, nodes) => {
      const [one, other] = [first.read(graph, nodes), second.read(graph, nodes)];
      return one !== undefined && other !== undefined && holds(one, other);
    },
  };
}
