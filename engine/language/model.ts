import { z } from 'zod';
import { int32Array } from '../model/arrays.ts';
import { originSchema } from '../model/origin.ts';
import { weightedGrammarSchema } from './grammar/scorer.ts';
import { bagsSchema } from './ngrams/bags.ts';
import { normsSchema } from './oddness.ts';
import { vocabularySchema } from './vocabulary.ts';

export const judgeModelSchema = z
  .object({
    kind: z.literal('judge'),
    method: z.string(),
    origin: originSchema,
    /** How it did on the sentences that chose it. */
    judgement: z.object({ measure: z.enum(['selection', 'held-out']), score: z.number() }),
    vocabulary: vocabularySchema,
    /** As `countTrigrams` gives them. */
    trigrams: int32Array,
    scorer: z.discriminatedUnion('kind', [
      z.object({ kind: z.literal('trigrams') }),
      bagsSchema,
      weightedGrammarSchema,
    ]),
    /** A sentence passes with a higher score. Null if no bad sentences were there to set it. */
    threshold: z.number().nullable(),
    norms: normsSchema,
  })
  .superRefine(({ vocabulary, trigrams, scorer }, context) => {
    const size = vocabulary.words.length + vocabulary.classes.length;
    const fits = (value: number, at: number): boolean => (at % 4 === 3 ? value > 0 : value >= 0 && value <= size);
    if (trigrams.length === 0 || trigrams.length % 4 > 0 || !trigrams.every(fits))
      context.addIssue({ code: 'custom', path: ['trigrams'] });
    if ('grammar' in scorer && scorer.grammar.firstEntry.length !== size + 1)
      context.addIssue({ code: 'custom', path: ['scorer'] });
  });
export type JudgeModel = z.infer<typeof judgeModelSchema>;
