import type { SentenceView } from '../../../app/api/views.ts';
import { mirrors, parseDeps } from '../../../app/treebank/enhanced.ts';
import { rowsOf, type Row } from '../../../app/treebank/rows.ts';
import { attributeValue, BLANK, textDirection, type Direction, type Word } from '../../../app/treebank/sentence.ts';
import { text } from '../../strings/review.ts';
import type { WordCertainty } from '../certainty.ts';
import { LABEL_HEIGHT, levelY, MARGIN, ROWS, type Frame } from '../geometry.ts';
import { textWidth } from '../measure.ts';
import { layOutTree, type PlacedArc, type TreeLayout, type WordBox } from './layout.ts';

interface DrawnWord {
  form: string;
  tag: string;
  gloss: string | null;
  label: string;
  direction: Direction;
}

/** By the ids of the file, since either end may be an empty node. */
interface Edge {
  from: string;
  to: string;
  label: string;
}

/** All that the editor draws of a sentence, whatever is selected. Columns and arcs go by the ids of words. */
export interface Drawing extends Omit<TreeLayout, 'below'> {
  words: DrawnWord[];
  tokens: { id: string; form: string; from: number; to: number }[];
  nodes: { id: string; form: string; x: number; width: number }[];
  enhanced: (PlacedArc & Edge & { depth: number })[];
  /** The lower edges of the words and of the multiword tokens under them. */
  wordsBottom: number;
  tokensBottom: number;
  frame: Frame;
}

const LEAST_WORD_WIDTH = 50;
const WORD_PADDING = 12;
const LABEL_PADDING = 8;
/** Enhanced arcs pass under the guesses. */
const GUESS_CLEARANCE = 18;

export function drawSentence(view: SentenceView, states: WordCertainty[], wholeGraph: boolean): Drawing {
  const { sentence } = view.analysis;
  const words = sentence.words.map((word, index) => drawWord(word, states[index], view.direction));
  const showsGraph = wholeGraph || !view.hidesGraph;

  // An empty node takes a column of its own among the words, so the layout counts places and not ids.
  const rows = rowsOf(sentence).filter(({ kind }) => kind === 'word' || (kind === 'node' && showsGraph));
  const places = new Map(rows.map(({ id }, index) => [id, index + 1])).set('0', 0);
  const idAt = (place: number): number => (place ? Number(rows[place - 1].id) : 0);
  const boxes = rows.map((row) => boxOf(row, words[Number(row.id) - 1], places.get(row.head) ?? null));
  const edges = (showsGraph ? edgesOf(rows, sentence.words, wholeGraph) : []).filter(({ from }) => places.has(from));
  const links = edges.map(({ from, to, label }) => ({
    head: places.get(from) ?? 0,
    dependent: places.get(to) ?? 0,
    labelWidth: textWidth(label, 'label') + LABEL_PADDING,
  }));
  const { width, levels, below, ...layout } = layOutTree(boxes, view.direction === 'rtl', links);

  const columns = layout.columns.filter((_, index) => rows[index].kind === 'word');
  const arcs = layout.arcs.map((arc) => ({ ...arc, dependent: idAt(arc.dependent), head: idAt(arc.head) }));
  const nodes = rows.flatMap(({ id, kind, form }, index) =>
    kind === 'node' ? { id, form, ...layout.columns[index] } : [],
  );
  const clearance = view.advice ? GUESS_CLEARANCE : 0;
  const enhanced = below.map((arc, index) => ({ ...arc, ...edges[index], depth: clearance - levelY(arc.level) }));
  const tokens = sentence.multiwordTokens.map(({ first, last, cells }) => {
    const sides = columns
      .slice(first - 1, last)
      .flatMap((column) => [-0.5, 0.5].map((side) => column.x + side * column.width));
    return { id: `${first}-${last}`, form: cells[0], from: Math.min(...sides), to: Math.max(...sides) };
  });

  const wordsBottom = ROWS.bottom + (words.some(({ gloss }) => gloss) ? ROWS.extra : 0);
  const tokensBottom = wordsBottom + (tokens.length || nodes.length ? ROWS.extra : 0);
  const bottom = tokensBottom + Math.max(ROWS.guesses, ...enhanced.map(({ depth }) => depth + LABEL_HEIGHT));
  const top = levelY(Math.max(levels, 2) + 1);
  const frame = { x: -MARGIN, y: top, width: width + 2 * MARGIN, height: bottom - top };
  return { width, levels, columns, arcs, words, tokens, nodes, enhanced, wordsBottom, tokensBottom, frame };
}

function drawWord({ form, upos, deprel, misc }: Word, { head, tag }: WordCertainty, direction: Direction): DrawnWord {
  return {
    form,
    tag: (upos === BLANK ? text.noTag : upos) + (tag === 'doubtful' ? '?' : ''),
    gloss: attributeValue(misc, 'Gloss'),
    label: (deprel === BLANK ? text.noLabel : deprel) + (head === 'disputed' ? '?' : ''),
    direction: /\p{L}/u.test(form) ? textDirection(form) : direction,
  };
}

function boxOf({ form }: Row, word: DrawnWord | undefined, head: number | null): WordBox {
  const content = word
    ? Math.max(textWidth(form, 'form'), textWidth(word.tag, 'tag'), textWidth(word.gloss ?? '', 'gloss'))
    : textWidth(form, 'gloss') + WORD_PADDING;
  const labelWidth = word ? textWidth(word.label, 'label') + LABEL_PADDING : 0;
  return { width: Math.max(LEAST_WORD_WIDTH, content + WORD_PADDING), head: word ? head : null, labelWidth };
}

function edgesOf(rows: Row[], words: Word[], wholeGraph: boolean): Edge[] {
  return rows.flatMap(({ id, kind, deps }) =>
    parseDeps(deps)
      .filter((arc) => arc.head !== id && (wholeGraph || kind === 'node' || !mirrors(arc, words[Number(id) - 1])))
      .map(({ head, label }) => ({ from: head, to: id, label })),
  );
}
