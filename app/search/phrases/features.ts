// What a query can ask of a node of the phrase tree.
import { BLANK } from '../../treebank/sentence.ts';
import { COLUMN, type Graph } from '../matching/graph.ts';
import { emptyParts, labelParts, type LabelParts } from './labels.ts';
import { NO_PARENT } from './nodes.ts';

export type NodeFeature = (graph: Graph, node: number) => string | undefined;

const MOST_REMEMBERED = 10_000;
const partsByLabel = new Map<string, LabelParts>();

const FEATURES = new Map<string, NodeFeature>([
  ['label', labelOf],
  ['cat', (graph, node) => partsOf(graph, node)?.category],
  ['function', (graph, node) => functionsOf(graph, node).join('-') || undefined],
  ['index', indexOf],
  ['gap', (graph, node) => partsOf(graph, node)?.gap],
  ['text', textOf],
  ['words', (graph, node) => String(leavesOf(graph, node).filter((leaf) => leaf < graph.size).length)],
  ['children', ({ tree }, node) => String(tree.children(node))],
  ['depth', depthOf],
  ['__id__', (_, node) => String(node)],
]);

export function isTreeFeature(name: string): boolean {
  return FEATURES.has(name);
}

/** `ofWord` reads the feature of that name where the tree does not know it. */
export function treeFeature(name: string, ofWord: NodeFeature): NodeFeature {
  return (
    FEATURES.get(name) ??
    ((graph, node) => {
      if (node < graph.size) return ofWord(graph, node);
      const empty = name === 'form' ? graph.tree.empty(node) : undefined;
      return empty && emptyParts(empty).form;
    })
  );
}

/** The tags after the category, and the label of the edge in TIGER and NEGRA trees. */
export function functionsOf(graph: Graph, node: number): string[] {
  const [functions, edge] = [partsOf(graph, node)?.functions ?? [], graph.tree.edge(node)];
  return edge === undefined || edge === '--' ? functions : [...functions, edge];
}

/** Both kinds of index link nodes. */
export function shareIndex(graph: Graph, one: number, other: number): boolean {
  const indices = (node: number): (string | undefined)[] => [indexOf(graph, node), partsOf(graph, node)?.gap];
  return indices(one).some((index) => index !== undefined && indices(other).includes(index));
}

export function labelOf(graph: Graph, node: number): string | undefined {
  if (node >= graph.size) return graph.tree.label(node);
  const xpos = graph.text(node, COLUMN.xpos);
  const tag = xpos === BLANK ? graph.text(node, COLUMN.upos) : xpos;
  return tag === BLANK ? undefined : tag;
}

function partsOf(graph: Graph, node: number): LabelParts | undefined {
  const label = labelOf(graph, node);
  if (label === undefined) return undefined;
  if (partsByLabel.size > MOST_REMEMBERED) partsByLabel.clear();
  let parts = partsByLabel.get(label);
  if (!parts) partsByLabel.set(label, (parts = labelParts(label)));
  return parts;
}

function indexOf(graph: Graph, node: number): string | undefined {
  const empty = graph.tree.empty(node);
  return empty === undefined ? partsOf(graph, node)?.index : emptyParts(empty).index;
}

function leavesOf({ tree }: Graph, node: number): number[] {
  const leaves: number[] = [];
  for (let leaf = 1; leaf < tree.size; leaf++) {
    const within = tree.first(leaf) >= tree.first(node) && tree.last(leaf) <= tree.last(node);
    if (within && tree.children(leaf) === 0 && (leaf === node || tree.dominates(node, leaf))) leaves.push(leaf);
  }
  return leaves.sort((one, other) => tree.first(one) - tree.first(other));
}

function textOf(graph: Graph, node: number): string | undefined {
  const spell = (leaf: number): string | [] =>
    leaf < graph.size ? graph.text(leaf, COLUMN.form) : (graph.tree.empty(leaf) ?? []);
  return leavesOf(graph, node).flatMap(spell).join(' ') || undefined;
}

function depthOf({ tree }: Graph, node: number): string {
  let depth = 0;
  for (let above = tree.parent(node); above !== NO_PARENT; above = tree.parent(above)) depth++;
  return String(depth);
}
