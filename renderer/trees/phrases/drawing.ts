import { partOfSpeech } from '../../../app/treebank/phrases/layer.ts';
import { emptyText, keyOf, leavesOf, type Item } from '../../../app/treebank/phrases/outline.ts';
import { edgeOf } from '../../../app/treebank/phrases/tree.ts';
import { isPhrase } from '../../../app/treebank/phrases/working.ts';
import { attributeValue, BLANK, textDirection, type Direction, type Word } from '../../../app/treebank/sentence.ts';
import { percent } from '../../strings/numbers.ts';
import { text } from '../../strings/review.ts';
import type { Certainty } from '../certainty.ts';
import { LABEL_HEIGHT, type Frame } from '../geometry.ts';
import { textWidth } from '../measure.ts';
import type { NodeCertainty } from './certainty.ts';
import { layOutPhrases, type PlacedNode } from './layout.ts';

interface DrawnNode {
  name: string;
  x: number;
  y: number;
  width: number;
  /** A phrase's label, or a leaf's tag. */
  label: string;
  state: Certainty;
}

export interface DrawnPhrase extends DrawnNode {
  path: string;
}

export interface DrawnLeaf extends DrawnNode {
  /** Null for an empty element. */
  word: number | null;
  form: string;
  gloss: string | null;
  direction: Direction;
  height: number;
}

/** All that is drawn of a phrase tree, whatever is selected. The leaves start at y = 0, with the phrases above. */
export interface PhraseDrawing {
  phrases: { item: Item; drawn: DrawnPhrase }[];
  leaves: { item: Item; drawn: DrawnLeaf }[];
  places: Map<Item, PlacedNode & { y: number }>;
  /** The lower edge of the leaves. */
  bottom: number;
  frame: Frame;
}

/** Baselines within a leaf. */
export const LEAF_ROWS = { tag: 14, form: 38, gloss: 58 };

const LEVEL_HEIGHT = 26;
const CORNER = 7;
const PADDING = 12;
const MARGIN = 16;

/** Without `states`, all is drawn alike. */
export function drawPhraseTree(
  items: Item[],
  words: Word[],
  direction: Direction,
  states?: Map<Item, NodeCertainty>,
): PhraseDrawing {
  const shown = items.slice(1);
  const columns = new Map(leavesOf(items).map((item, column) => [item, column]));
  const indices = new Map<Item | null, number>(shown.map((item, index) => [item, index]));
  const captions = shown.map((item) => captionsOf(item, words, states?.get(item)));
  const boxes = shown.map((item, index) => {
    const { label, form, gloss } = captions[index];
    const texts = [
      textWidth(label, 'tag'),
      textWidth(form, item.kind === 'word' ? 'form' : 'gloss'),
      textWidth(gloss ?? '', 'gloss'),
    ];
    const width = PADDING + (item.kind === 'phrase' ? textWidth(label, 'label') : Math.max(...texts));
    return { width, parent: indices.get(item.parent) ?? null, column: columns.get(item) ?? null };
  });
  const { width, levels, nodes } = layOutPhrases(boxes, direction === 'rtl');
  const places = new Map(shown.map((item, index) => [item, { ...nodes[index], y: heightOf(nodes[index].level) }]));

  const bottom = 9 + (captions.some(({ gloss }) => gloss) ? LEAF_ROWS.gloss : LEAF_ROWS.form);
  const top = heightOf(levels) - LABEL_HEIGHT / 2 - MARGIN;
  const frame = { x: -MARGIN, y: top, width: width + 2 * MARGIN, height: bottom + MARGIN - top };
  const drawing: PhraseDrawing = { phrases: [], leaves: [], places, bottom, frame };
  for (const [index, item] of shown.entries()) {
    const [{ x, level, width }, { label, form, gloss }] = [nodes[index], captions[index]];
    const node = {
      name: keyOf(item),
      x,
      y: heightOf(level),
      width,
      label,
      state: states?.get(item)?.state ?? 'suggested',
    };
    if (item.kind === 'phrase') {
      const legs = item.children.flatMap((child) => places.get(child) ?? []);
      drawing.phrases.push({ item, drawn: { ...node, path: branchPath(node, legs) } });
    } else {
      const word = item.kind === 'word' ? item.first : null;
      const own = /\p{L}/u.test(form) ? textDirection(form) : word ? direction : 'ltr';
      drawing.leaves.push({ item, drawn: { ...node, word, form, gloss, direction: own, height: bottom } });
    }
  }
  drawing.leaves.sort((one, other) => (columns.get(one.item) ?? 0) - (columns.get(other.item) ?? 0));
  return drawing;
}

/** The middle of a phrase's label, or of a leaf's tag. */
function heightOf(level: number): number {
  return LABEL_HEIGHT / 2 - level * LEVEL_HEIGHT;
}

function captionsOf(item: Item, words: Word[], certainty?: NodeCertainty): Pick<DrawnLeaf, 'label' | 'form' | 'gloss'> {
  const { node } = item;
  const word = item.kind === 'word' ? words[item.first - 1] : null;
  const name = isPhrase(node) ? node.label : word ? partOfSpeech(word) : '';
  const edge = edgeOf(node) ? `-${node.edge}` : '';
  const { state, confidence = null } = certainty ?? {};
  const doubt = state === 'disputed' || (state === 'doubtful' && word) ? '?' : '';
  const chance = state === 'doubtful' && !word && confidence !== null ? ` ${percent(confidence)}` : '';
  return {
    label: (name !== BLANK ? name : certainty ? text.noTag : '') + edge + doubt + chance,
    form: word?.form ?? emptyText(node) ?? '',
    gloss: word && attributeValue(word.misc, 'Gloss'),
  };
}

function branchPath({ x, y }: { x: number; y: number }, legs: { x: number; y: number }[]): string {
  const across = legs.map((leg) => leg.x);
  const [left, right] = [Math.min(...across), Math.max(...across)];
  const paths = legs.map((leg) => {
    const foot = `M${leg.x} ${leg.y - LABEL_HEIGHT / 2}`;
    if (leg.x !== left && leg.x !== right) return `${foot}V${y}`;
    const radius = Math.min(CORNER, Math.abs(x - leg.x));
    return `${foot}V${y + radius}q0 ${-radius} ${Math.sign(x - leg.x) * radius} ${-radius}H${x}`;
  });
  return paths.join('');
}
