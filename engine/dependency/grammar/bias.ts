import { z } from 'zod';
import type { Parts } from '../chart/parts.ts';
import { HEAD_RULES, weighByHeadRules } from '../prior/head-rules.ts';
import type { Grammar } from './grammar.ts';
import type { TagSentence } from './tag-corpus.ts';

/** Fixed preferences among trees, which multiply a grammar's weights and are never trained. */
export const biasSchema = z.object({
  /** δ of Model L (Smith 2006, §6.1): an arc's weight is multiplied by exp(δ · length). */
  locality: z.number(),
  headRules: z.enum(HEAD_RULES),
  ruleStrength: z.number(),
  /** β of §5.1: the grammar's probabilities are raised to this power. */
  grammarWeight: z.number(),
});
export type Bias = z.infer<typeof biasSchema>;

export const NO_BIAS: Bias = { locality: 0, headRules: 'none', ruleStrength: 0, grammarWeight: 1 };

export function temper(grammar: Grammar, { grammarWeight }: Bias): Grammar {
  return grammarWeight === 1 ? grammar : { ...grammar, rules: grammar.rules.map((rule) => rule ** grammarWeight) };
}

/** The floor keeps the longest arcs possible. */
export function localityFactor({ locality }: Bias, length: number): number {
  return Math.exp(Math.max(-200, Math.min(200, locality * length)));
}

export function applyBias(bias: Bias, sentence: TagSentence, weights: Parts): void {
  weighByLength((length) => localityFactor(bias, length), weights);
  if (bias.headRules !== 'none') weighByHeadRules(bias.headRules, bias.ruleStrength, sentence, weights);
}

export function weighByLength(factorFor: (length: number) => number, weights: Parts): void {
  for (let length = 1; length < weights.length; length++) {
    const factor = factorFor(length);
    for (let first = 0; first + length < weights.length; first++) {
      weights.scaleArc(first, first + length, factor);
      weights.scaleArc(first + length, first, factor);
    }
  }
}
