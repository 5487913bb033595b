import type { Clause } from './clauses.ts';
import { QueryError, type Token } from './scanner.ts';

/** The slots of an edge's two ends. */
export interface Edge {
  head: number;
  dependent: number;
}

/** The names that some clauses declare, after those of an outer scope. A node's slot is its place in `nodes`. */
export class Scope {
  readonly nodes: string[];
  readonly edges: Map<string, Edge>;
  /** The names that range over the phrase tree. The others range over the words and the anchor. */
  readonly #inTree: Set<string>;

  /** The `inner` clauses declare nothing here, but may show that a name is meant to be in the tree. */
  constructor(clauses: Clause[], outer?: Scope, inner: Clause[] = []) {
    this.nodes = [...(outer?.nodes ?? [])];
    this.edges = new Map(outer?.edges);
    const named = clauses.flatMap((clause) => (clause.kind === 'edge' && clause.name ? [clause.name.text] : []));
    for (const node of clauses.flatMap(nodesOf)) {
      if (named.includes(node.text) || this.edges.has(node.text))
        throw new QueryError(`${node.text} names an edge, but a node is needed here.`, node);
      if (!this.nodes.includes(node.text)) this.nodes.push(node.text);
    }
    const ofTree = [...clauses, ...inner]
      .filter(isAboutTree)
      .flatMap(nodesOf)
      .map(({ text }) => text);
    this.#inTree = new Set([...(outer ? outer.#inTree : []), ...ofTree.filter((name) => this.nodes.includes(name))]);
    refuseArcsOfPhrases(clauses, inner);
    for (const clause of clauses)
      if (clause.kind === 'edge' && clause.name && clause.head && clause.dependent)
        this.declareEdge(clause.name, { head: this.slot(clause.head), dependent: this.slot(clause.dependent) });
  }

  get hasTreeNodes(): boolean {
    return this.#inTree.size > 0;
  }

  isInTree(slot: number): boolean {
    return this.#inTree.has(this.nodes[slot]);
  }

  declareEdge(name: Token, edge: Edge): void {
    if (this.edges.has(name.text) || this.nodes.includes(name.text))
      throw new QueryError(`The name ${name.text} is taken already.`, name);
    this.edges.set(name.text, edge);
  }

  slot(name: Token): number {
    const slot = this.nodes.indexOf(name.text);
    if (slot >= 0) return slot;
    const known = this.nodes.length > 0 ? ` It has ${this.nodes.join(', ')}.` : '';
    throw new QueryError(`The pattern has no node called ${name.text}.${known}`, name);
  }

  edge(name: Token): Edge {
    const edge = this.edges.get(name.text);
    if (edge) return edge;
    throw new QueryError(`The pattern has no edge called ${name.text}. Name one as in ${name.text}: X -> Y.`, name);
  }
}

function isAboutTree(clause: Clause): boolean {
  return clause.kind === 'tree' || (clause.kind === 'node' && clause.as !== null);
}

/** It would silently find nothing. */
function refuseArcsOfPhrases(clauses: Clause[], inner: Clause[]): void {
  const wordless = clauses.flatMap((one) =>
    one.kind === 'node' && (one.as === 'phrase' || one.as === 'empty') ? one.node.text : [],
  );
  const arcs = [...clauses, ...inner].filter(({ kind }) => kind === 'edge' || kind === 'dominates');
  const end = arcs.flatMap(nodesOf).find(({ text }) => wordless.includes(text));
  if (end) throw new QueryError(`${end.text} is no word, and has no dependencies. Use idoms or doms.`, end);
}

function nodesOf(clause: Clause): Token[] {
  if (clause.kind === 'node') return [clause.node];
  if (clause.kind === 'edge') return [clause.head, clause.dependent].filter((end) => end !== null);
  return 'first' in clause && clause.kind !== 'crosses' ? [clause.first, clause.second] : [];
}
