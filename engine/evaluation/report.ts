/** What an evaluation finds. Types only, so that the interface can share them. */
import type { BracketScores } from './evalb.ts';
import type { Tally } from './significance.ts';

/** Each is a sum over the sentences divided by another, so each can be tested for significance. */
export type Measure =
  | 'uas'
  | 'las'
  | 'directed'
  | 'undirected'
  | 'precision'
  | 'recall'
  | 'f1'
  | 'exact'
  | 'unlabelledF1'
  | 'tags'
  | 'upos'
  | 'xpos';

/** In percent. Null where either side lacks the trees or tags that it takes. */
export type Scores = Record<Measure | 'uposManyToOne' | 'xposManyToOne', number | null> & {
  sentences: number;
  /** Those that are scored: no punctuation, and in dependency trees none without a gold head. */
  words: number;
} & Partial<EvalbCounts>;

/** Only phrase trees have these. The errors and the skipped are among the sentences, and in no score. */
type EvalbCounts = Pick<BracketScores, 'errors' | 'skipped' | 'averageCrossing' | 'noCrossing' | 'twoOrFewerCrossing'>;

/** All the scores of one system. */
export interface Scoring {
  readonly tallies: Record<Measure, Tally>;
  scores(): Scores;
  breakdowns(): Partial<Record<Breakdown, BreakdownRow[]>>;
}

export type Breakdown = 'tag-pair' | 'relation' | 'arc-length' | 'label' | 'sentence-length';

/** The arcs or brackets of one kind. An arc is right if its head is; by relation, its label must be right too. */
export interface BreakdownRow {
  group: string;
  gold: number;
  system: number;
  right: number;
  precision: number | null;
  recall: number | null;
}

/** What is behind one figure: all that a measure counts, or the gold or system arcs or brackets of a group. */
export type Focus =
  { measure: Measure; manyToOne?: boolean } | { breakdown: Breakdown; group: string; of: 'gold' | 'system' };
