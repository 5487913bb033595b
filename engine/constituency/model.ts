import { z } from 'zod';
import { bracketLabelSchema } from '../model/names.ts';
import { originSchema } from '../model/origin.ts';
import { functionsSchema } from './functions.ts';
import { grammarSchema } from './grammar/grammar.ts';
import { levelSchema } from './grammar/level.ts';
import { portraitSchema } from './portrait.ts';
import { lexiconSchema } from './words/lexicon.ts';

export const MOST_GRAMMARS = 8;

/** Everything that turns words into a phrase tree, in the order of its use. */
export const phraseModelSchema = z.object({
  kind: z.literal('phrases'),
  method: z.string(),
  origin: originSchema,
  /** Where a word's tag is found. */
  column: z.enum(['xpos', 'upos']),
  lexicon: lexiconSchema,
  grammar: grammarSchema,
  /** Ever finer. Each prunes the chart for the next. */
  levels: z.array(levelSchema).min(1).max(16),
  /** Grammars like the last level, from other random starts. They choose the tree together with it. */
  fellows: z
    .array(levelSchema)
    .max(MOST_GRAMMARS - 1)
    .default([]),
  /** The label of a bracket round every sentence. */
  wrapper: bracketLabelSchema.nullable(),
  functions: functionsSchema,
  portrait: portraitSchema,
});
export type PhraseModel = z.infer<typeof phraseModelSchema>;
