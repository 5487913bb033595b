// The relations between nodes of a phrase tree, under CorpusSearch's names.
import type { Graph } from '../matching/graph.ts';
import type { NodeKind, TreeRelation } from '../query/phrases.ts';
import { shareIndex } from './features.ts';
import { NO_PARENT } from './nodes.ts';

type Relation = (graph: Graph, one: number, other: number) => boolean;

const isParent: Relation = ({ tree }, one, other) => tree.parent(other) === one;

export const TREE_RELATIONS: Record<TreeRelation, Relation> = {
  idoms: isParent,
  idomsfirst: (graph, one, other) => isParent(graph, one, other) && graph.tree.first(one) === graph.tree.first(other),
  idomslast: (graph, one, other) => isParent(graph, one, other) && graph.tree.last(one) === graph.tree.last(other),
  idomsonly: (graph, one, other) => isParent(graph, one, other) && graph.tree.children(one) === 1,
  doms: ({ tree }, one, other) => tree.dominates(one, other),
  precedes: ({ tree }, one, other) => tree.last(one) < tree.first(other),
  iprecedes: ({ tree }, one, other) => tree.last(one) + 1 === tree.first(other),
  hassister: ({ tree }, one, other) =>
    one !== other && tree.parent(one) !== NO_PARENT && tree.parent(one) === tree.parent(other),
  ccommands({ tree }, one, other) {
    let branch = one;
    while (tree.parent(branch) !== NO_PARENT && tree.children(tree.parent(branch)) === 1) branch = tree.parent(branch);
    const above = tree.parent(branch);
    return above !== NO_PARENT && tree.dominates(above, other) && branch !== other && !tree.dominates(branch, other);
  },
  sameindex: (graph, one, other) => one !== other && shareIndex(graph, one, other),
};

/** `<` means between phrases what it means between words: empty elements are passed over. */
export const adjoinsInTree: Relation = (graph, one, other) =>
  graph.tree.end(one) === graph.tree.start(other) && TREE_RELATIONS.precedes(graph, one, other);

export const IS_OF_KIND: Record<NodeKind, (graph: Graph, node: number) => boolean> = {
  node: () => true,
  word: (graph, node) => node < graph.size,
  phrase: (graph, node) => node >= graph.size && graph.tree.empty(node) === undefined,
  empty: (graph, node) => graph.tree.empty(node) !== undefined,
};
