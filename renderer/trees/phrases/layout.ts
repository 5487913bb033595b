/**
 * Places a phrase tree over its row of leaves.
 *
 * A phrase is a bar with its label on it, and a leg down to each child. It stands one level above all that it spans,
 * and its leaves are widened until the label fits over them. So labels never meet, and legs cross a bar only where a
 * phrase has a gap.
 *
 * x grows to the right from 0. Levels count up from the leaves, which are at 0.
 */

export interface NodeBox {
  width: number;
  /** An earlier node, or null at the top. */
  parent: number | null;
  /** A leaf's place in the row; null for a phrase. */
  column: number | null;
}

export interface PlacedNode {
  x: number;
  level: number;
  /** Of a leaf's column, or a phrase's label. */
  width: number;
  /** The outer edges of all its leaves. */
  left: number;
  right: number;
}

const GAP = 4;
/** On a long bar the label stays this near the first leg, so that both are in view together. */
const LABEL_REACH = 150;

export function layOutPhrases(
  boxes: NodeBox[],
  mirrored: boolean,
): { width: number; levels: number; nodes: PlacedNode[] } {
  const children = boxes.map((): number[] => []);
  const spans = boxes.map(({ column }) => ({ first: column ?? Infinity, last: column ?? -Infinity }));
  const widths: number[] = [];
  for (const [index, { parent, column, width }] of [...boxes.entries()].reverse()) {
    if (column !== null) widths[column] = width + GAP;
    if (parent === null) continue;
    children[parent].push(index);
    spans[parent].first = Math.min(spans[parent].first, spans[index].first);
    spans[parent].last = Math.max(spans[parent].last, spans[index].last);
  }
  const length = (index: number): number => spans[index].last - spans[index].first + 1;
  const phrases = [...boxes.keys()]
    .filter((index) => children[index].length > 0)
    .sort((one, other) => length(one) - length(other) || other - one);

  for (const index of phrases) {
    const { first, last } = spans[index];
    const lack = boxes[index].width + GAP - widths.slice(first, last + 1).reduce((sum, width) => sum + width, 0);
    for (let column = first; lack > 0 && column <= last; column++) widths[column] += lack / length(index);
  }
  const edges = [0];
  for (const width of widths) edges.push(edges[edges.length - 1] + width);

  const nodes = boxes.map(({ column, width }, index): PlacedNode => {
    const [left, right] = [edges[spans[index].first] + GAP / 2, edges[spans[index].last + 1] - GAP / 2];
    return { x: (left + right) / 2, level: 0, width: column === null ? width : right - left, left, right };
  });
  const skyline = widths.map(() => 0);
  for (const index of phrases) {
    const [node, { first, last }] = [nodes[index], spans[index]];
    const legs = children[index].map((child) => nodes[child].x);
    const middle = Math.min((Math.min(...legs) + Math.max(...legs)) / 2, Math.min(...legs) + LABEL_REACH);
    // A leg that only grazes the label would look broken.
    const spot = (legs.length > 2 && legs.find((leg) => Math.abs(leg - middle) < node.width / 2 + GAP)) || middle;
    node.x = Math.min(Math.max(spot, node.left + node.width / 2), node.right - node.width / 2);
    node.level = 1 + Math.max(...skyline.slice(first, last + 1));
    skyline.fill(node.level, first, last + 1);
  }

  const width = edges[widths.length];
  const flip = (node: PlacedNode): PlacedNode => ({
    ...node,
    x: width - node.x,
    left: width - node.right,
    right: width - node.left,
  });
  return { width, levels: Math.max(0, ...skyline), nodes: mirrored ? nodes.map(flip) : nodes };
}
