/** Where the errors lie (Smith 2006, §3.4.3): precision and recall for each kind of arc. */
import { ROOT, type Tokens } from '../corpus/corpus.ts';
import { PUNCTUATION_TAG } from '../corpus/punctuation.ts';
import { mainRelation, type Verdict } from './attachment.ts';
import type { Breakdown, BreakdownRow } from './report.ts';

/** Where each band of lengths begins. */
const ARC_BANDS = [1, 2, 3, 4, 7, 11];
const SENTENCE_BANDS = [1, 6, 11, 16, 21, 31, 41];

export interface GroupedArc {
  position: number;
  gold: string;
  /** Null where the system gives no head. */
  system: string | null;
  right: boolean;
}

/** Tags are the gold ones on both sides, and lengths do not count punctuation. */
export function groupArcs(breakdown: Breakdown, gold: Tokens, system: Tokens, verdicts: Verdict[]): GroupedArc[] {
  let words = 0;
  const places = gold.map(({ upos }) => (upos === PUNCTUATION_TAG ? words : ++words));
  const groupOf = (sentence: Tokens, position: number): string | null => {
    const { head, label } = sentence[position];
    if (breakdown === 'sentence-length') return sentenceBandOf(words);
    if (head !== ROOT && !gold[head]) return null;
    if (breakdown === 'relation') return mainRelation(label);
    if (breakdown === 'tag-pair') return `${head === ROOT ? 'root' : gold[head].upos} → ${gold[position].upos}`;
    return head === ROOT ? 'root' : bandOf(Math.max(1, Math.abs(places[head] - places[position])), ARC_BANDS);
  };
  return verdicts.map(({ position, uas, las }) => ({
    position,
    gold: groupOf(gold, position) ?? 'outside',
    system: groupOf(system, position),
    right: Boolean(breakdown === 'relation' ? las : uas),
  }));
}

export function sentenceBandOf(words: number): string {
  return bandOf(Math.max(1, words), SENTENCE_BANDS);
}

function bandOf(length: number, starts: number[]): string {
  const band = starts.findLastIndex((start) => start <= length);
  const [first, next] = [starts[band], starts.at(band + 1)];
  if (next === undefined) return `${first}+`;
  return next === first + 1 ? `${first}` : `${first}–${next - 1}`;
}

export class BreakdownCounter {
  readonly breakdown: Breakdown;
  readonly #groups = new Map<string, Pick<BreakdownRow, 'gold' | 'system' | 'right'>>();

  constructor(breakdown: Breakdown) {
    this.breakdown = breakdown;
  }

  addGold(group: string, found: boolean): void {
    this.#count(group, 'gold');
    if (found) this.#count(group, 'right');
  }

  addSystem(group: string): void {
    this.#count(group, 'system');
  }

  /** Lengths from short to long; anything else with the commonest first. */
  rows(): BreakdownRow[] {
    const rows = [...this.#groups].map(([group, { gold, system, right }]) => ({
      ...{ group, gold, system, right },
      precision: system ? (100 * right) / system : null,
      recall: gold ? (100 * right) / gold : null,
    }));
    const rank = (row: BreakdownRow): number =>
      this.breakdown.endsWith('length') ? parseInt(row.group) || 0 : -row.gold;
    return rows.sort((one, other) => rank(one) - rank(other) || (one.group < other.group ? -1 : 1));
  }

  #count(group: string, key: 'gold' | 'system' | 'right'): void {
    const counts = this.#groups.get(group) ?? { gold: 0, system: 0, right: 0 };
    counts[key]++;
    this.#groups.set(group, counts);
  }
}
