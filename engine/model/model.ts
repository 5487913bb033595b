import { z } from 'zod';
import { phraseModelSchema } from '../constituency/model.ts';
import { calibrationSchema } from '../dependency/calibration.ts';
import { DECODINGS } from '../dependency/decoding.ts';
import { headModelSchema } from '../dependency/head-model.ts';
import { classifierSchema } from '../features/classifier.ts';
import { judgeModelSchema } from '../language/model.ts';
import { inducedTaggerSchema } from '../tagging/induced.ts';
import { lexiconSchema } from '../tagging/lexicon.ts';
import { taggerSchema } from '../tagging/tagger.ts';
import { weightTable } from './arrays.ts';
import { originSchema } from './origin.ts';

/** Everything that turns words into a labelled tree, in the order of its use. */
const modelSchema = z.object({
  /** Only the other kinds of model name theirs. */
  kind: z.undefined().optional(),
  method: z.string(),
  origin: originSchema,
  /** What a tagging method learned. */
  induced: inducedTaggerSchema.nullable(),
  lexicon: lexiconSchema,
  tagger: taggerSchema.nullable(),
  heads: headModelSchema,
  decoding: z.enum(DECODINGS),
  calibration: calibrationSchema,
  punctuation: weightTable.nullable(),
  labeller: classifierSchema.nullable(),
});
export type Model = z.infer<typeof modelSchema>;

export const anyModelSchema = z.discriminatedUnion('kind', [modelSchema, phraseModelSchema, judgeModelSchema]);
export type AnyModel = z.infer<typeof anyModelSchema>;
