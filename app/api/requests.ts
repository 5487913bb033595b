import { z } from 'zod';
import { ROLES, STRUCTURES } from '../treebank/analysis.ts';
import { QUEUE_ORDERS } from './choices.ts';
import { id, name, nothing, ofCorpus, ofSentence } from './fields.ts';
import { fileRequests } from './files.ts';
import { judgingFilter } from './judging.ts';
import { projectRequests } from './project.ts';
import { runRequests } from './runs.ts';
import { searchRequests } from './search.ts';
import { changeSchema } from './steps.ts';

export * from './choices.ts';
export type { InputFile, ReadOptions } from './files.ts';

export const STATUSES = ['untouched', 'edited', 'accepted', 'trusted', 'broken'] as const;
export type Status = (typeof STATUSES)[number];

const sentenceFilter = z.object({
  ...judgingFilter,
  status: z.enum(STATUSES).optional(),
  /** Sentences that have pinned heads and this role. */
  role: z.enum(ROLES).optional(),
  flagged: z.boolean().optional(),
  /** A literal piece of the text or of the sent_id. */
  text: z.string().optional(),
  /** The trees that a run used in this way. */
  usedBy: z.object({ runId: id, as: z.enum(['training', 'selection']) }).optional(),
});
export type SentenceFilter = z.infer<typeof sentenceFilter>;

const cell = z.string().regex(/^[^\t\r\n]+$/);
const bracket = z.object({ start: z.int().min(0), end: z.int().min(1), label: cell });
const names = z.array(z.string().regex(/^\S+$/));

/** The one argument of each call, checked where it enters the core. */
export const requestSchemas = {
  ...fileRequests,
  ...projectRequests,
  ...runRequests,
  ...searchRequests,

  listCorpora: nothing,
  updateCorpus: ofCorpus.extend({
    name: name.optional(),
    language: z.string().optional(),
    learning: z.boolean().optional(),
    /** Its sentences keep what they have of the other kind of tree. */
    structure: z.enum(STRUCTURES).optional(),
    /** The tags and labels that it may use. Null, or an empty list, for those of Universal Dependencies. */
    allowed: z.object({ tags: names, labels: names }).nullable().optional(),
  }),
  deleteCorpus: ofCorpus,
  inventory: ofCorpus,
  completions: ofCorpus.extend({
    column: z.enum(['lemma', 'xpos', 'feats', 'misc']),
    /** In FEATS and MISC, the key whose values are wanted; null asks for keys. */
    key: z.string().max(1000).nullable(),
    form: z.string().max(1000),
    typed: z.string().max(1000),
  }),
  listSentences: ofCorpus.extend({
    filter: sentenceFilter,
    offset: z.int().min(0),
    limit: z.int().min(0).max(1000),
  }),

  openSentence: ofSentence,
  editSentence: ofSentence.extend({
    /** The revision on screen. The edit is refused if the sentence has been edited elsewhere since. */
    revision: z.int().min(0),
    /** The suggestions on screen: the edit applies to these, whatever a run has stored meanwhile. */
    shown: z.union([
      z.object({ heads: z.array(z.int().nullable()), labels: z.array(cell), tags: z.array(cell) }),
      z.object({ brackets: z.array(bracket), tags: z.array(cell) }),
    ]),
    /** The run that made them. It re-parses too, so that no new model arrives under the cursor. */
    runId: id.nullable(),
    edit: changeSchema,
  }),
  undo: ofCorpus,
  redo: ofCorpus,
  history: ofSentence,
  /** One undo step over the finished trees that match: every `every`-th of them gets the role. */
  assignRole: ofCorpus.extend({ filter: sentenceFilter, role: z.enum(ROLES), every: z.int().min(1) }),
  reviewQueue: ofCorpus.extend({
    order: z.enum(QUEUE_ORDERS),
    /** Corpus order goes on after this sentence, and wraps round. */
    after: id.nullable(),
    skipped: z.array(id),
    limit: z.int().min(1).max(50),
    seed: z.int().optional(),
  }),
  /** Fills the queue of likely errors, in a corpus of phrases. */
  checkPhraseTrees: ofCorpus,
  effortCurve: ofCorpus,

  listJobs: nothing,
  stopJob: z.object({ jobId: id }),
};

export type Requests = { [Call in keyof typeof requestSchemas]: z.infer<(typeof requestSchemas)[Call]> };
