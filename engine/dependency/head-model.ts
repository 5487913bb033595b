import { z } from 'zod';
import { ROOT } from '../corpus/corpus.ts';
import type { Skeleton } from '../corpus/punctuation.ts';
import type { Describer } from '../features/word-attributes.ts';
import { assistantSchema, assistantWeigher } from './assistant/assistant.ts';
import { encoderFor } from './grammar/tag-corpus.ts';
import { Parts } from './chart/parts.ts';
import type { SentenceWeights } from './decoding.ts';
import { grammarModelSchema, grammarWeigher, type GrammarModel } from './grammar/grammar-model.ts';

const neighbourModelSchema = z.object({ kind: z.literal('neighbour'), side: z.enum(['left', 'right']) });

/** The part of a model that finds heads. */
export const headModelSchema = z.discriminatedUnion('kind', [
  neighbourModelSchema,
  grammarModelSchema,
  assistantSchema,
]);
export type HeadModel = z.infer<typeof headModelSchema>;

/** Its answer is valid until its next call. */
export type Weigher = (skeleton: Skeleton) => SentenceWeights;

export function weigherFor(model: HeadModel, describe: Describer): Weigher {
  if (model.kind === 'assistant') return assistantWeigher(model, describe);
  const parts = new Parts();
  if (model.kind === 'neighbour')
    return ({ words }) => ({ parts: preferNeighbours(model.side === 'left' ? -1 : 1, parts.reset(words.length, 1)) });
  const [encode, { weigh }] = [encoderFor(model), grammarWeigher(model)];
  return (skeleton) => ({ parts: weigh(encode(skeleton)) });
}

/** Weights, not a fixed tree, so that these baselines keep pins like any other model. */
function preferNeighbours(step: number, weights: Parts): Parts {
  for (let word = 0; word < weights.length; word++)
    weights.scaleArc(word + step < weights.length ? Math.max(ROOT, word + step) : ROOT, word, 2);
  return weights;
}

/** The grammar in a model, if it has one. */
export function grammarIn(model: HeadModel): GrammarModel | null {
  return model.kind === 'assistant' ? model.base : model.kind === 'grammar' ? model : null;
}
