/** A hidden Markov tagger of order one or two (Smith 2006, §4.7), as probabilities or as free weights. */
import { z } from 'zod';
import { BLANK, type Token, type Tokens } from '../../corpus/corpus.ts';
import { argmax } from '../../features/classifier.ts';
import { buildContrasts, evaluateContrasts } from '../../lattice/contrasts.ts';
import { lineLattice } from '../../lattice/lattice.ts';
import type { Neighborhood } from '../../lattice/neighborhoods.ts';
import { float64Array } from '../../model/arrays.ts';
import { cellSchema } from '../../model/names.ts';
import { TrainingError } from '../../process/errors.ts';
import type { Job } from '../../process/job.ts';
import { className } from '../word-classes.ts';
import { hmmContrastTask, transitionCount, Trellis, type TrellisWeights } from './trellis.ts';

/** A name, and a log-weight for each tag. */
const weightRows = z.array(z.tuple([z.string(), z.array(z.number())]));

export const hmmSchema = z
  .object({
    kind: z.literal('hmm'),
    column: z.enum(['upos', 'xpos']),
    tags: z.array(cellSchema).min(1),
    order: z.int().min(1).max(2),
    /** The tags that a form may have. A form that is not here may have any. */
    dictionary: z.array(z.tuple([z.string(), z.array(z.int().min(0)).min(1)])),
    /** Log-weights, laid out as in `TrellisWeights`. */
    transitions: float64Array,
    /** For each form of the training text, over the tags that it may have; the commonest first. */
    emissions: weightRows,
    /** For any other form, its spelling features' rows are added up. */
    spelling: weightRows,
  })
  .refine(({ tags, order, transitions }) => transitions.length === transitionCount({ tagCount: tags.length, order }))
  .refine(({ tags, dictionary, emissions }): boolean => {
    const allowed = allowedTags({ tags, dictionary });
    return (
      dictionary.every(([, listed]) => listed.every((tag) => tag < tags.length)) &&
      emissions.every(([form, weights]) => weights.length === allowed(form).length)
    );
  });
export type Hmm = z.infer<typeof hmmSchema>;

/** Every form has the empty feature. The others are those of §4.7.1. */
export function spellingFeatures(form: string): string[] {
  const letters = [...form.toLowerCase()];
  const endings = [1, 2, 3]
    .filter((count) => count <= letters.length)
    .map((count) => `-${letters.slice(-count).join('')}`);
  const signs = Object.entries({ capital: /^\p{Lu}/u, hyphen: /.-./u, digit: /\p{N}/u }).flatMap(([name, pattern]) =>
    pattern.test(form) ? name : [],
  );
  return ['', ...signs, ...endings];
}

const MOST_TRANSITIONS = 2e6;

export function blankHmm(
  text: string[][],
  known: Token[],
  options: { column: Hmm['column']; leastUses: number; classes: number; order: number },
): Hmm {
  const { column, order } = options;
  const listed = known.filter((token) => token[column] !== BLANK);
  const tags = listed.length
    ? [...new Set(listed.map((token) => token[column]))].sort()
    : Array.from({ length: options.classes }, (_, index) => className(index));
  const uses = Map.groupBy(text.flat(), (form) => form);
  const dictionary = [...Map.groupBy(listed, ({ form }) => form)]
    .filter(([form]) => (uses.get(form)?.length ?? 0) >= options.leastUses)
    .map(([form, tokens]): Hmm['dictionary'][number] => [
      form,
      [...new Set(tokens.map((token) => tags.indexOf(token[column])))].sort((a, b) => a - b),
    ]);
  const allowed = allowedTags({ tags, dictionary });
  if (transitionCount({ tagCount: tags.length, order }) > MOST_TRANSITIONS) {
    throw new TrainingError(`${tags.length} tags are too many for a tagger of order ${order}.`);
  }
  const emissions = [...uses]
    .sort((a, b) => b[1].length - a[1].length)
    .map(([form]): Hmm['emissions'][number] => [form, allowed(form).map(() => 0)]);
  return {
    kind: 'hmm',
    column,
    tags,
    order,
    dictionary,
    transitions: new Float64Array(transitionCount({ tagCount: tags.length, order })),
    emissions,
    spelling: [],
  };
}

export function allowedTags({ tags, dictionary }: Pick<Hmm, 'tags' | 'dictionary'>): (form: string) => number[] {
  const [listed, all] = [new Map(dictionary), [...tags.keys()]];
  return (form) => listed.get(form) ?? listed.get(form.toLowerCase()) ?? all;
}

/** The tags that a word may have, and their log-weights. */
export interface Entries {
  tags: number[];
  logWeights: number[];
}

export function entryFinder(hmm: Hmm): (form: string) => Entries {
  const [allowed, emissions, spelling] = [allowedTags(hmm), new Map(hmm.emissions), new Map(hmm.spelling)];
  return (form) => {
    const tags = allowed(form);
    const rows = (): number[][] => spellingFeatures(form).map((feature) => spelling.get(feature) ?? []);
    return {
      tags,
      logWeights: emissions.get(form) ?? tags.map((tag) => rows().reduce((sum, row) => sum + (row[tag] ?? 0), 0)),
    };
  };
}

/** The model's weights for these words, which lattices then name by their index. */
export function trellisWeights(
  hmm: Hmm,
  words: Entries[],
  transitions = hmm.transitions.map(Math.exp),
): TrellisWeights {
  const firstEntry = [0];
  for (const { tags } of words) firstEntry.push(firstEntry[firstEntry.length - 1] + tags.length);
  const weights = new Float64Array(transitions.length + firstEntry[words.length]);
  weights.set(transitions);
  weights.set(
    words.flatMap(({ logWeights }) => logWeights.map(Math.exp)),
    transitions.length,
  );
  return {
    tagCount: hmm.tags.length,
    order: hmm.order,
    firstEntry: Int32Array.from(firstEntry),
    entryTags: Int32Array.from(words.flatMap(({ tags }) => tags)),
    weights,
  };
}

/** For the `length` neighbourhood: one word that stands for the whole vocabulary. */
export function anyWord(tagCount: number, vocabulary: Entries[]): Entries {
  const totals = new Float64Array(tagCount).fill(1e-300);
  for (const { tags, logWeights } of vocabulary)
    for (const [entry, tag] of tags.entries()) totals[tag] += Math.exp(logWeights[entry]);
  return { tags: [...totals.keys()], logWeights: Array.from(totals, Math.log) };
}

/** Each word's likeliest tag and its probability, under the tags that are given. */
export function hmmTagger(hmm: Hmm): (sentence: Tokens) => { tags: string[]; confidence: number[] } {
  const [entriesOf, transitions] = [entryFinder(hmm), hmm.transitions.map(Math.exp)];
  return (sentence) => {
    const words = sentence.map((token) =>
      hmm.tags.includes(token[hmm.column])
        ? { tags: [hmm.tags.indexOf(token[hmm.column])], logWeights: [0] }
        : entriesOf(token.form),
    );
    const model = trellisWeights(hmm, words, transitions);
    const counts = new Float64Array(model.weights.length);
    new Trellis(model).expect(lineLattice([...sentence.keys()]), 1, counts);
    const chosen = sentence.map((token, word) => {
      if (token[hmm.column] !== BLANK) return { tag: token[hmm.column], confidence: 1 };
      const posteriors = counts.subarray(
        transitions.length + model.firstEntry[word],
        transitions.length + model.firstEntry[word + 1],
      );
      const best = argmax(posteriors);
      return { tag: hmm.tags[words[word].tags[best]], confidence: Math.min(1, posteriors[best] || 0) };
    });
    return { tags: chosen.map(({ tag }) => tag), confidence: chosen.map(({ confidence }) => confidence) };
  };
}

/** The log-likelihood of other text, or its contrastive objective. */
export async function hmmObjective(
  hmm: Hmm,
  text: Tokens[],
  neighborhood: Neighborhood | null,
  job: Job,
): Promise<number> {
  const forms = [...new Set([...hmm.emissions.map(([form]) => form), ...text.flat().map(({ form }) => form)])];
  const indices = new Map(forms.map((form, index) => [form, index]));
  const words = forms.map(entryFinder(hmm));
  const sentences = text.map((sentence) => sentence.map(({ form }) => indices.get(form) ?? 0));
  const contrasts = buildContrasts(sentences, { neighborhood, alphabet: [forms.length], levelled: false }, job);
  return (
    await evaluateContrasts(
      hmmContrastTask,
      trellisWeights(hmm, [...words, anyWord(hmm.tags.length, words)]),
      contrasts,
      job,
    )
  ).value;
}
