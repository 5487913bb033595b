/** The calls that score runs and show what they have learned. */
import { z } from 'zod';
import type { Bracket } from '../../engine/corpus/brackets.ts';
import type { Breakdown, BreakdownRow, Focus, Measure, Scores } from '../../engine/evaluation/report.ts';
import type { ModelDescription } from '../../engine/model/description.ts';
import type { Sentence, Word } from '../treebank/sentence.ts';
import { id, ofCorpus, ofRun } from './fields.ts';
import { BREAKDOWNS, SHOWN_SCORES } from './measures.ts';

export type { Breakdown, BreakdownRow, Focus };

const subject = ofCorpus.extend({
  /** A run's id, or the working analysis. */
  sides: z
    .array(z.union([id, z.literal('working')]))
    .min(1)
    .max(2),
  /** Reference trees, or accepted and trusted ones. */
  against: z.enum(['reference', 'accepted']),
  /** Count the sentences whose trees trained one of the runs, too. */
  withTraining: z.boolean(),
  maxLength: z.int().min(1).nullable(),
});
export type Subject = z.infer<typeof subject>;

const focus = z.union([
  z.object({ measure: z.enum(Object.values(SHOWN_SCORES)), manyToOne: z.boolean().optional() }),
  z.object({ breakdown: z.enum(BREAKDOWNS), group: z.string(), of: z.enum(['gold', 'system']) }),
]);

const direction = z.enum(['left', 'right']);
const cell = z.discriminatedUnion('kind', [
  z.object({ kind: z.literal('root'), tag: z.string() }),
  z.object({ kind: z.literal('child'), direction, tag: z.string(), dependent: z.string() }),
  z.object({ kind: z.literal('valence'), direction, tag: z.string(), atLeast: z.int().min(1) }),
  z.object({ kind: z.literal('class'), tag: z.string() }),
]);
export type GrammarCell = z.infer<typeof cell>;

const page = { offset: z.int().min(0), limit: z.int().min(1).max(100) };

export const inspectionRequests = {
  scoreRuns: subject,
  listFindings: z.object({
    subject,
    focus,
    /** Whose figure it is. */
    side: z.int().min(0).max(1),
    /** `differences`: where one side is right and the other is not. */
    show: z.enum(['errors', 'differences', 'all']),
    ...page,
  }),
  describeGrammar: ofRun,
  listCellSentences: ofRun.extend({ cell, ...page }),
};

export interface InspectionResults {
  scoreRuns: ScoreReport;
  /** The gold tree, then each side's. They are those that `scoreRuns` last counted. */
  listFindings: Examples;
  describeGrammar: GrammarView;
  listCellSentences: Examples;
}

/** How many of the scored sentences an analysis had met before, and how. */
export interface Exposure {
  training: number;
  selection: number;
  text: number;
  /** The working analysis: those in which she has pinned heads. */
  corrected: number;
  /** It goes back to a model whose training data the project does not know. */
  unknown: boolean;
}

export interface ScoreReport {
  sides: { scores: Scores; breakdowns: Partial<Record<Breakdown, BreakdownRow[]>>; exposure: Exposure }[];
  /** The chance of each gap between two equally good analyses. Null for one side. */
  significance: { shuffles: number; p: Record<Measure, number | null> } | null;
  /** Sentences that were left out, because their trees trained a run. */
  leftOut: number;
}

export type ExampleTree = ArcExample | { sentence: Sentence; markedSpans: Bracket[]; markedWords: number[] };

interface ArcExample {
  words: Word[];
  /** Ids from 1. An arc is named by its dependent. */
  markedWords: number[];
  markedArcs: number[];
}

export interface Examples {
  total: number;
  sentences: { id: number; position: number; name: string | null; trees: ExampleTree[] }[];
}

export type PhraseGrammar = NonNullable<ModelDescription['phrases']>;
export type Subcategory = PhraseGrammar['categories'][number]['hierarchy'];

export interface GrammarView {
  /** A phrase grammar has only this. */
  phrases: PhraseGrammar | null;
  /** Null for a tagger. */
  grammar: ModelDescription['grammar'];
  /** The model has no grammar, so these are shares among the arcs of its trees. */
  counted: boolean;
  /** Those whose trees a click searches. */
  sentences: number;
  classes: { name: string; words: string[]; suffixes: string[] }[];
}
