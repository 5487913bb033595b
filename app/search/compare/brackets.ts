// Where two phrase trees over the same words differ.
import type { PhraseDifference } from '../../api/compare.ts';
import type { Sentence } from '../../treebank/sentence.ts';
import { bareLabel, indicesOf, withIndex } from '../../treebank/phrases/labels.ts';
import { hasGap, isBracket, isTrace, outlineOf, type Item } from '../../treebank/phrases/outline.ts';
import { isGraph, openTree } from '../../treebank/phrases/working.ts';

interface Side {
  /** By number: what stands on that span, the outermost first. */
  chains: Map<number, string[]>;
  spans: Map<number, { start: number; end: number }>;
  traces: string[];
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
  all.push({
    number: (mine.words.length + 1) ** 2 + 1,
    span: null,
    mine: own.traces.filter((trace) => !other.traces.includes(trace)),
    theirs: other.traces.filter((trace) => !own.traces.includes(trace)),
  });
  return { all: all.filter((one) => one.mine.join('\n') !== one.theirs.join('\n')), indivisible };
}

/** The further differences that must be taken too, if these are: my phrases that theirs would cross. */
export function differencesAlong({ all, indivisible }: TreeDifferences, numbers: number[]): number[] {
  const taken = all.filter(({ number }) => numbers.includes(number));
  const isInTheWay = (other: PhraseDifference): boolean =>
    taken.some(
      ({ span, theirs }) =>
        indivisible || !span || (theirs.length > 0 && other.span !== null && crosses(span, other.span)),
    );
  return all.filter((other) => !taken.includes(other) && isInTheWay(other)).map(({ number }) => number);
}

function crosses(one: { start: number; end: number }, other: typeof one): boolean {
  const [left, right] = one.start < other.start ? [one, other] : [other, one];
  return left.start < right.start && right.start < left.end && left.end < right.end;
}

function readSide(sentence: Sentence): Side {
  const tree = openTree(sentence);
  const items = outlineOf(tree.top);
  const words = sentence.words.length;
  const side: Side = { chains: new Map(), spans: new Map(), traces: listTraces(items), isGraph: isGraph(tree) };
  for (const item of items.filter((one) => isBracket(one) || (one.kind === 'word' && hasEdge(one)))) {
    const span = { start: item.first - 1, end: item.last };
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
function listTraces(items: Item[]): string[] {
  const bearers = items.filter((item) => item.parent && (isTrace(item) || indicesOf(item.label).length > 0));
  const indices = [...new Set(bearers.flatMap(({ label }) => label.split(' ').flatMap(indicesOf)))];
  const renumber = (piece: string): string =>
    withIndex(piece, null) +
    indicesOf(piece)
      .map((index) => `-${indices.indexOf(index) + 1}`)
      .join('');
  const lines = bearers.map(({ label, first, last, words, parent }) => {
    const place = words.length > 0 ? `${first}–${last}` : `${last}+ ${bareLabel(parent?.label ?? '')}`.trim();
    return `${label.split(' ').map(renumber).join(' ')} (${place})`;
  });
  // Two that are alike are two.
  return lines.map((line, at) => line + '′'.repeat(lines.slice(0, at).filter((other) => other === line).length));
}
