/**
 * A context-free grammar with no unary rules. Its productions are numbered: first the rules, then the entries (a tag
 * over a word), then the tops (a symbol over the whole sentence), and last the fragment, which stands for the top of
 * each piece where the grammar has no tree for the whole.
 */
import { z } from 'zod';
import { int32Array } from '../../model/arrays.ts';
import { bracketLabelSchema, cellSchema } from '../../model/names.ts';

const symbolSchema = z.object({
  name: z.string(),
  /** The phrases that it stands for, outermost first. A part of a phrase has none. */
  labels: z.array(bracketLabelSchema),
  /** Only the symbols that cover one word have one. */
  tag: cellSchema.nullable(),
});
export type GrammarSymbol = z.infer<typeof symbolSchema>;

export const grammarSchema = z
  .object({
    /** Phrases first, then tags. */
    symbols: z.array(symbolSchema),
    /** Three symbols a rule: parent, left and right. */
    rules: int32Array,
    /** Word `w` may have the symbols from `entries[firstEntry[w]]` up to those of the next word, and has some. */
    firstEntry: int32Array,
    entries: int32Array,
    tops: int32Array,
    /** The label of the bracket that the treebank puts round every sentence, if it has one. */
    wrapper: bracketLabelSchema.nullable(),
  })
  // The kernel checks no bounds.
  .refine(({ symbols, rules, firstEntry, entries, tops }) => {
    const phrases = countPhrases({ symbols });
    return (
      symbols.every(({ tag }, symbol) => (tag === null) === symbol < phrases) &&
      [rules, entries, tops].every((all) => all.every((symbol) => symbol >= 0 && symbol < symbols.length)) &&
      rules.length % 3 === 0 &&
      rules.every((symbol, at) => at % 3 > 0 || symbol < phrases) &&
      entries.every((symbol) => symbol >= phrases) &&
      firstEntry.every((entry, word) => (word === 0 ? entry === 0 : entry > firstEntry[word - 1])) &&
      firstEntry.at(-1) === entries.length
    );
  });
export type Grammar = z.infer<typeof grammarSchema>;

/** Productions in preorder. It has one top, or a fragment before each piece. */
export type Derivation = number[];

/** The number of the first production of each kind. The rules start at 0. */
export interface Numbering {
  entry: number;
  top: number;
  fragment: number;
}

export function numberingOf({ rules, entries, tops }: Grammar): Numbering {
  const entry = rules.length / 3;
  return { entry, top: entry + entries.length, fragment: entry + entries.length + tops.length };
}

export function countPhrases({ symbols }: { symbols: GrammarSymbol[] }): number {
  return symbols.filter(({ tag }) => tag === null).length;
}

/** A grammar to be trained. */
export interface Blueprint {
  grammar: Grammar;
  /** Those of a probabilistic grammar, by production. A word's is less the word's own log-frequency. */
  logProbabilities: Float32Array;
  /** By production, what it has in common with others: they share a feature. Negative if nothing. */
  families: Int32Array;
}
