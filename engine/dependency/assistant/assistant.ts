import { z } from 'zod';
import type { Skeleton } from '../../corpus/punctuation.ts';
import type { Describer } from '../../features/word-attributes.ts';
import { weightTable } from '../../model/arrays.ts';
import type { SentenceWeights } from '../decoding.ts';
import { grammarModelSchema } from '../grammar/grammar-model.ts';
import { exampleMaker, type Example } from './example.ts';
import { KernelCrf } from './kernel-crf.ts';

/** Feature weights on top of an induced grammar. */
export const assistantSchema = z.object({
  kind: z.literal('assistant'),
  base: grammarModelSchema,
  projective: weightTable,
  /** Only where her trees have many crossing arcs. */
  spanning: weightTable.nullable(),
});
export type Assistant = z.infer<typeof assistantSchema>;
export type AssistantWeights = Pick<Assistant, 'projective' | 'spanning'>;

export function scaleWeights({ projective, spanning }: AssistantWeights, factor: number): AssistantWeights {
  const scale = (weights: Float32Array): Float32Array => weights.map((weight) => factor * weight);
  return { projective: scale(projective), spanning: spanning && scale(spanning) };
}

const SPANNING_SHARE = 0.6;

export function exampleWeigher({ projective, spanning }: AssistantWeights): (example: Example) => SentenceWeights {
  const [projectiveCrf, spanningCrf] = [new KernelCrf(projective), spanning && new KernelCrf(spanning)];
  return (example) => ({
    parts: projectiveCrf.weigh(example),
    ...(spanningCrf && { spanning: { weights: spanningCrf.weighSpanning(example), share: SPANNING_SHARE } }),
  });
}

export function assistantWeigher(assistant: Assistant, describe: Describer): (skeleton: Skeleton) => SentenceWeights {
  const [exampleOf, weigh] = [exampleMaker(assistant.base, describe), exampleWeigher(assistant)];
  return (skeleton) => weigh(exampleOf(skeleton));
}
