import { edgeOf, listNodes, type PhraseNode } from '../phrases/tree.ts';
import {
  captionWords,
  MARGIN,
  round,
  WORD_GAP,
  wordWidth,
  type Caption,
  type Measure,
  type Picture,
} from './picture.ts';
import type { FigureWord, Subject } from './subject.ts';

const LEVEL_HEIGHT = 36;
const LABEL_HEIGHT = 12;

/** A node's label with the function on its edge, as in `NP-SB`. */
export function nodeLabel(node: PhraseNode, words: FigureWord[]): string {
  const label = node.kind === 'phrase' ? node.label : node.kind === 'word' ? words[node.id - 1].tag : '';
  return [label, edgeOf(node)].filter(Boolean).join('-');
}

/** The words stand in a row in their order, so that branches cross where a phrase has a gap. */
export function drawPhrases(roots: PhraseNode[], { words, mirrored }: Subject, measure: Measure): Picture {
  const nodes = listNodes(roots);
  const leaves = nodes.filter((node) => node.kind !== 'phrase');
  if (leaves.length === words.length)
    leaves.sort((one, other) => (one.kind === 'word' && other.kind === 'word' ? one.id - other.id : 0));
  const row = leaves.map((leaf) => ({
    ...(leaf.kind === 'word' ? words[leaf.id - 1] : { form: leaf.text, gloss: '' }),
    tag: '',
  }));

  // A column is as wide as any label that stands over its leaf alone.
  const room = new Map<PhraseNode, number>();
  for (const node of nodes.toReversed()) {
    room.set(node, Math.max(room.get(node) ?? 0, measure(nodeLabel(node, words), 'label')));
    if (node.kind === 'phrase' && node.children.length === 1) room.set(node.children[0], room.get(node) ?? 0);
  }
  let edge = MARGIN;
  const places = new Map<PhraseNode, { x: number; level: number }>();
  for (const [index, leaf] of leaves.entries()) {
    const column = Math.max(wordWidth(row[index], measure), room.get(leaf) ?? 0);
    places.set(leaf, { x: edge + column / 2, level: 0 });
    edge += column + WORD_GAP;
  }
  const width = Math.ceil(edge - WORD_GAP + MARGIN);
  let levels = 0;
  for (const node of nodes) {
    const below = node.kind === 'phrase' ? node.children.flatMap((child) => places.get(child) ?? []) : [];
    if (below.length === 0) continue;
    const across = below.map(({ x }) => x);
    const level = 1 + Math.max(...below.map((place) => place.level));
    places.set(node, { x: (Math.min(...across) + Math.max(...across)) / 2, level });
    levels = Math.max(levels, level);
  }

  const ground = MARGIN + LABEL_HEIGHT + levels * LEVEL_HEIGHT;
  const pointOf = (node: PhraseNode): { x: number; y: number } => {
    const { x = 0, level = 0 } = places.get(node) ?? {};
    return { x: round(mirrored ? width - x : x), y: ground - level * LEVEL_HEIGHT };
  };
  const placed = nodes.filter((node) => places.has(node));
  const lines = placed.flatMap((node) => {
    const from = pointOf(node);
    const children = node.kind === 'phrase' ? node.children.filter((child) => places.has(child)) : [];
    return children.map((child) => {
      const { x, y } = pointOf(child);
      const end = nodeLabel(child, words) ? y - LABEL_HEIGHT : y + 2;
      return `M${from.x} ${from.y + 4}L${x} ${from.y + LEVEL_HEIGHT - LABEL_HEIGHT - 4}V${end}`;
    });
  });
  const labels = placed.map((node): Caption => ({ text: nodeLabel(node, words), style: 'label', ...pointOf(node) }));
  const { captions, bottom } = captionWords(
    row,
    leaves.map((leaf) => pointOf(leaf).x),
    ground,
  );
  return { width, height: bottom, lines, arrowheads: [], captions: [...captions, ...labels] };
}
