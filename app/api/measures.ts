// Apart from the schemas, so that the command line can list these without loading zod.
import type { Breakdown, Measure, Scores } from '../../engine/evaluation/report.ts';
import type { Structure } from '../treebank/analysis.ts';

export const BREAKDOWNS = [
  'tag-pair',
  'relation',
  'arc-length',
  'label',
  'sentence-length',
] as const satisfies Breakdown[];

/** Each score with the measure whose sentences lie behind it. */
export const SHOWN_SCORES = {
  uas: 'uas',
  las: 'las',
  directed: 'directed',
  undirected: 'undirected',
  precision: 'precision',
  recall: 'recall',
  f1: 'f1',
  exact: 'exact',
  unlabelledF1: 'unlabelledF1',
  tags: 'tags',
  upos: 'upos',
  uposManyToOne: 'upos',
  xpos: 'xpos',
  xposManyToOne: 'xpos',
} as const satisfies Partial<Record<keyof Scores, Measure>>;
export type ShownScore = keyof typeof SHOWN_SCORES;

/** What is shown of each kind of tree, in this order. */
export const SHOWN_FOR: Record<Structure, { scores: ShownScore[]; breakdowns: Breakdown[] }> = {
  dependencies: {
    scores: (Object.keys(SHOWN_SCORES) as ShownScore[]).filter((key) => key !== 'unlabelledF1' && key !== 'tags'),
    breakdowns: BREAKDOWNS.filter((kind) => kind !== 'label'),
  },
  phrases: {
    scores: ['precision', 'recall', 'f1', 'exact', 'unlabelledF1', 'tags'],
    breakdowns: ['label', 'sentence-length'],
  },
};
