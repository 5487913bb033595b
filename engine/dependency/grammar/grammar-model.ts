import { z } from 'zod';
import { float64Array } from '../../model/arrays.ts';
import { LEFT, RIGHT, type Parts } from '../chart/parts.ts';
import type { DependencyKernel } from '../kernel.ts';
import { wordOrderSchema } from '../prior/word-order.ts';
import { biasSchema } from './bias.ts';
import { categoriesSchema, type Categories } from './categories.ts';
import { childRule, decisionRule, normalize, rootRule, ruleCount, uniformRules, type Grammar } from './grammar.ts';
import { KernelGrammar } from './kernel-grammar.ts';
import type { TagSentence } from './tag-corpus.ts';

/** A trained grammar with all that is needed to parse with it. */
export const grammarModelSchema = z
  .object({
    kind: z.literal('grammar'),
    categories: categoriesSchema,
    wordOrder: wordOrderSchema,
    grammar: z.object({ size: z.int(), rules: float64Array }),
    bias: biasSchema,
    /** Whether the rules are probabilities, or free weights, or free weights that ignore which word is the head. */
    form: z.enum(['stochastic', 'log-linear', 'undirected']),
  })
  .refine(
    ({ categories, grammar: { size, rules } }) => size === categories.names.length && rules.length === ruleCount(size),
  );
export type GrammarModel = z.infer<typeof grammarModelSchema>;

/** The weights lie in the kernel, until the next call. */
export function grammarWeigher({ grammar, bias, form }: GrammarModel): {
  kernel: DependencyKernel;
  weigh(sentence: TagSentence): Parts;
} {
  const weigher = new KernelGrammar(grammar.size, { lanes: false }).use(grammar, bias);
  return {
    kernel: weigher.kernel,
    weigh(sentence) {
      const weights = weigher.weigh(sentence);
      // Every root is as good, so the first word stands for them all.
      if (form === 'undirected') weights.root.fill(1e-30, 1, weights.length);
      return weights;
    },
  };
}

/** The model's grammar over other categories, matched by name, so that a run on other text can start from it. */
export function translateGrammar(model: GrammarModel, { names }: Categories): Grammar {
  const { size: oldSize, rules: old } = model.grammar;
  const oldTags = names.map((name) =>
    model.categories.names.includes(name) ? model.categories.names.indexOf(name) : oldSize,
  );
  const { size, rules } = uniformRules(names.length, 1 / names.length);
  for (const [tag, oldTag] of oldTags.entries()) {
    rules[rootRule(size, tag)] = old[rootRule(oldSize, oldTag)];
    for (const side of [LEFT, RIGHT]) {
      const decisions = decisionRule(oldSize, oldTag, side, 0, 0);
      rules.set(old.subarray(decisions, decisions + 4), decisionRule(size, tag, side, 0, 0));
      for (const [child, oldChild] of oldTags.entries()) {
        rules[childRule(size, tag, side, child)] = old[childRule(oldSize, oldTag, side, oldChild)];
      }
    }
  }
  return model.form === 'stochastic' ? normalize({ size, rules }, 0) : { size, rules };
}
