// Where two phrase trees over the same words differ.
import type { PhraseDifference, Span } from '../../api/compare.ts';
import { spanOf } from '../../treebank/phrases/bracketing.ts';
import { bareLabel, indicesOf, withIndex } from '../../treebank/phrases/labels.ts';
import { hasGap, isBracket, isTrace, outlineOf, type Item } from '../../treebank/phrases/outline.ts';
import { isGraph, openTree } from '../../treebank/phrases/working.ts';
import type { Sentence } from '../../treebank/sentence.ts';

interface Side {
  /** By number: what stands on that span, the outermost first. */
  chains: Map<number, string[]>;
  spans: Map<number, Span>;
  /** By how they are described. */
  traces: Map<string, Span>;
  isGraph: boolean;
}

export interface TreeDifferences {
  /** By their numbers, which follow those of the words: from left to right, and from the top down. */
  all: PhraseDifference[];
  /** No difference can be taken but with the whole tree. */
  indivisible: boolean;
}

/** A version without a bracket has left the tree blank, which is no difference. */
export function compareTrees(mine: Sentence, theirs: Sentence): TreeDifferences {
  const [own, other] = [readSide(mine), readSide(theirs)];
  const indivisible = own.isGraph || other.isGraph;
  if (other.chains.size === 0) return { all: [], indivisible };
  const spans = [...new Map([...own.spans, ...other.spans])].sort(([one], [next]) => one - next);
  const all = spans.map(([number, span]): PhraseDifference => {
    return { number, span, mine: own.chains.get(number) ?? [], theirs: other.chains.get(number) ?? [] };
  });
  const onlyIn = (side: Side, rest: Side): Map<string, Span> =>
    new Map([...side.traces].filter(([line]) => !rest.traces.has(line)));
  const [ownTraces, otherTraces] = [onlyIn(own, other), onlyIn(other, own)];
  all.push({
    number: (mine.words.length + 1) ** 2 + 1,
    span: null,
    mine: [...ownTraces.keys()],
    theirs: [...otherTraces.keys()],
    places: { mine: [...ownTraces.values()], theirs: [...otherTraces.values()] },
  });
  return { all: all.filter((one) => one.mine.join('\n') !== one.theirs.join('\n')), indivisible };
}

/** The further differences that must be taken too, if these are: my phrases that theirs would cross. */
export function differencesAlong(trees: TreeDifferences, numbers: number[]): number[] {
  const whole = needsWholeTree(trees, numbers);
  const spans = trees.all.flatMap(
    ({ number, span, theirs }) => (numbers.includes(number) && theirs.length > 0 && span) || [],
  );
  const isInTheWay = ({ span }: PhraseDifference): boolean =>
    whole || spans.some((taken) => span && crosses(taken, span));
  return trees.all.filter((other) => !numbers.includes(other.number) && isInTheWay(other)).map(({ number }) => number);
}

export function needsWholeTree({ all, indivisible }: TreeDifferences, numbers: number[]): boolean {
  return all.some(({ number, span }) => numbers.includes(number) && (indivisible || !span));
}

function crosses(one: Span, other: Span): boolean {
  const [left, right] = one.start < other.start ? [one, other] : [other, one];
  return left.start < right.start && right.start < left.end && left.end < right.end;
}

function readSide(sentence: Sentence): Side {
  const tree = openTree(sentence);
  const items = outlineOf(tree.top);
  const words = sentence.words.length;
  const side: Side = { chains: new Map(), spans: new Map(), traces: listTraces(items), isGraph: isGraph(tree) };
  for (const item of items.filter((one) => isBracket(one) || (one.kind === 'word' && hasEdge(one)))) {
    const span = spanOf(item);
    const number = words + (span.start + 1) * words - (span.end - span.start) + 1;
    side.spans.set(number, span);
    side.chains.set(number, [...(side.chains.get(number) ?? []), describe(item)]);
  }
  return side;
}

function hasEdge({ node }: Item): boolean {
  return node.edge !== undefined && node.edge !== '--';
}

function describe(item: Item): string {
  const label = bareLabel(item.label) + (hasEdge(item) ? `:${item.node.edge}` : '');
  return hasGap(item) ? `${label} (${item.words.join(' ')})` : label;
}

/** Each empty element with its place, and each index. Indices are numbered afresh, since only what they link counts. */
function listTraces(items: Item[]): Map<string, Span> {
  const bearers = items.filter((item) => item.parent && (isTrace(item) || indicesOf(item.label).length > 0));
  const indices = [...new Set(bearers.flatMap(({ label }) => label.split(' ').flatMap(indicesOf)))];
  const renumber = (piece: string): string =>
    withIndex(piece, null) +
    indicesOf(piece)
      .map((index) => `-${indices.indexOf(index) + 1}`)
      .join('');
  const traces = new Map<string, Span>();
  for (const item of bearers) {
    const { label, first, last, words, parent } = item;
    const place = words.length > 0 ? `on words ${first}–${last}` : `after word ${last}`;
    const host = words.length === 0 && parent?.label ? ` in ${bareLabel(parent.label)}` : '';
    let line = `${label.split(' ').map(renumber).join(' ')} ${place}${host}`;
    while (traces.has(line)) line += ', again';
    traces.set(line, spanOf(item));
  }
  return traces;
}
