/**
 * Places the words and arcs of one sentence.
 *
 * An arc is two upright legs and a bar. Arcs that share any stretch of the sentence get different levels, so bars
 * never meet; each leg has its own port above its word, so legs never meet; and each label takes a stretch of its bar
 * that no taller leg passes, with the words pushed apart until it fits. Only arcs that cross in the tree cross here.
 *
 * Enhanced arcs hang below the words by the same rules, and push the same words apart.
 *
 * x grows to the right from 0. Heights are levels, counted up from the words.
 */
import { arcLevels } from '../../../app/treebank/arc-levels.ts';

export interface WordBox {
  width: number;
  /** Null, its own id or an id outside the sentence leave the word without an arc. */
  head: number | null;
  labelWidth: number;
}

interface Link {
  dependent: number;
  head: number;
  labelWidth: number;
}

export interface PlacedArc extends Link {
  level: number;
  /** A root's arc is one leg: both ends are the same. */
  headX: number;
  dependentX: number;
  labelX: number;
}

export interface TreeLayout {
  width: number;
  levels: number;
  columns: { x: number; width: number }[];
  arcs: PlacedArc[];
  /** In the order given. */
  below: PlacedArc[];
}

interface Leg {
  word: number;
  /** The word at the arc's other end; for a root, the word itself. */
  toward: number;
  level: number;
  offset: number;
}

interface Arc extends Link {
  /** Its place among those given. */
  index: number;
  level: number;
  left: Leg;
  right: Leg;
}

const WORD_GAP = 6;
const PORT_GAP = 7;
const LABEL_MARGIN = 6;
/** On a long arc the label stays this near its dependent, so that both are in view together. */
const LABEL_REACH = 56;

export function layOutTree(words: WordBox[], mirrored: boolean, enhanced: Link[] = []): TreeLayout {
  const basic = words.flatMap(({ head, labelWidth }, index) =>
    head === null || head === index + 1 || head < 0 || head > words.length
      ? []
      : { dependent: index + 1, head, labelWidth },
  );
  const sides = [basic, enhanced].map((links) => {
    const arcs = levelArcs(links, words.length);
    return { arcs, legs: assignPorts(arcs, words.length) };
  });
  const widths = words.map(({ width }, index) =>
    Math.max(width, ...sides.map(({ legs }) => legs[index].length * PORT_GAP)),
  );
  for (const { dependent, head, labelWidth } of [...basic, ...enhanced])
    if (head === 0) widths[dependent - 1] = Math.max(widths[dependent - 1], labelWidth);

  const centres: number[] = [];
  let edge = 0;
  for (const width of widths) {
    centres.push(edge + width / 2);
    edge += width + WORD_GAP;
  }
  const legX = (leg: Leg): number => centres[leg.word - 1] + leg.offset;

  const stretches = new Map<Arc, [Leg, Leg]>();
  for (const [arc, legs] of sides.flatMap((side) => side.arcs.map((each) => [each, side.legs] as const))) {
    if (arc.head === 0) continue;
    const lack = ([from, to]: [Leg, Leg]): number =>
      Math.max(0, arc.labelWidth + 2 * LABEL_MARGIN - (legX(to) - legX(from)));
    const stretch = freeStretches(arc, legs).reduce((best, other) => (lack(other) < lack(best) ? other : best));
    const push = lack(stretch);
    for (let index = stretch[1].word - 1; push > 0 && index < centres.length; index++) centres[index] += push;
    stretches.set(arc, stretch);
  }

  const width = (centres.at(-1) ?? 0) + (widths.at(-1) ?? 0) / 2;
  const flip = (x: number): number => (mirrored ? width - x : x);

  function place(arc: Arc): PlacedArc {
    const { dependent, head, level, labelWidth, left, right } = arc;
    const [from, to] = (stretches.get(arc) ?? [left, right]).map(legX);
    const inset = Math.min((to - from) / 2, LABEL_REACH + labelWidth / 2);
    const [dependentX, headX, labelX] =
      dependent === left.word ? [legX(left), legX(right), from + inset] : [legX(right), legX(left), to - inset];
    return {
      dependent,
      head,
      level,
      labelWidth,
      dependentX: flip(dependentX),
      headX: flip(headX),
      labelX: flip(labelX),
    };
  }

  const [arcs, below] = sides.map((side) => side.arcs.toSorted((one, other) => one.index - other.index).map(place));
  return {
    width,
    levels: arcs.reduce((highest, { level }) => Math.max(highest, level), 0),
    columns: centres.map((x, index) => ({ x: flip(x), width: widths[index] })),
    arcs,
    below,
  };
}

/** Shortest first, which is the order in which they push the words apart. */
function levelArcs(links: Link[], words: number): Arc[] {
  const lengthOf = ({ dependent, head }: Link): number => (head ? Math.abs(head - dependent) : words);
  const arcs = arcLevels(links, words).map((level, index) => {
    const { dependent, head, labelWidth } = links[index];
    const [first, last] = [Math.min(dependent, head || dependent), Math.max(dependent, head)];
    const left = { word: first, toward: last, level, offset: 0 };
    const right = head ? { word: last, toward: first, level, offset: 0 } : left;
    return { dependent, head, index, level, labelWidth, left, right };
  });
  return arcs.sort((one, other) => lengthOf(one) - lengthOf(other));
}

/** Each word's legs from left to right: the taller a leg, the nearer the middle, so that nested arcs do not cross. */
function assignPorts(arcs: Arc[], words: number): Leg[][] {
  const legs = Array.from({ length: words }, (): Leg[] => []);
  for (const leg of new Set(arcs.flatMap(({ left, right }) => [left, right]))) legs[leg.word - 1].push(leg);
  const position = (leg: Leg): number => Math.sign(leg.toward - leg.word) / leg.level;
  for (const ports of legs) {
    ports.sort((one, other) => position(one) - position(other));
    for (const [index, leg] of ports.entries()) leg.offset = (index - (ports.length - 1) / 2) * PORT_GAP;
  }
  return legs;
}

/** The stretches of an arc's bar between the legs that reach it, nearest the dependent first. */
function freeStretches(arc: Arc, legs: Leg[][]): [Leg, Leg][] {
  const passing = legs
    .slice(arc.left.word, arc.right.word - 1)
    .flatMap((ports) => ports.filter((leg) => leg.level > arc.level));
  const posts = [arc.left, ...passing, arc.right];
  const stretches = posts
    .slice(1)
    .map((to, index): [Leg, Leg] => [posts[index], to])
    .filter(([from, to]) => from.word !== to.word);
  return arc.dependent === arc.left.word ? stretches : stretches.reverse();
}
