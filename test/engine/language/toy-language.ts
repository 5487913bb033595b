import { CorpusBuilder, packCorpus } from '../../../engine/corpus/corpus.ts';
import { runTraining } from '../../../engine/methods/training.ts';
import { Judge } from '../../../engine/language/judge.ts';
import { decodeAnyModel } from '../../../engine/model/file.ts';
import { seededRandom } from '../../../engine/optimize/random.ts';
import { quietJob, requestFor } from '../sentences.ts';

const WORDS = {
  DT: ['the', 'some'],
  JJ: ['old', 'red', 'shy', 'wet'],
  NN: ['dog', 'cat', 'owl', 'fox', 'hen', 'eel'],
  IN: ['near', 'under', 'behind'],
  VBZ: ['sees', 'likes', 'hears'],
};

export const bare = (text) =>
  text
    .split(' ')
    .filter(Boolean)
    .map((form) => ({ form, lemma: '_', upos: '_', xpos: '_', feats: '_', label: '_', head: -2 }));

/** Every sentence has exactly one verb, which trigrams cannot keep track of. */
export function toyTrees(count, seed) {
  const random = seededRandom(seed);
  return Array.from({ length: count }, () => {
    const [tokens, brackets] = [[], []];
    const word = (xpos) => tokens.push({ ...bare(WORDS[xpos][Math.floor(random() * WORDS[xpos].length)])[0], xpos });
    const phrase = (label, ...parts) => {
      const bracket = { label, start: tokens.length };
      brackets.push(bracket);
      for (const part of parts) {
        if (typeof part === 'string') word(part);
        else part();
      }
      bracket.end = tokens.length;
    };
    const nounPhrase = () =>
      phrase(
        'NP',
        ...(random() < 0.4 ? ['DT', 'JJ', 'NN'] : ['DT', 'NN']),
        ...(random() < 0.4 && tokens.length < 12 ? [() => phrase('PP', 'IN', nounPhrase)] : []),
      );
    phrase('ROOT', () => phrase('S', nounPhrase, () => phrase('VP', 'VBZ', nounPhrase)));
    return { tokens, brackets };
  });
}

export const toyText = (count, seed) => toyTrees(count, seed).map(({ tokens }) => tokens);
export const textOf = (tokens) => tokens.map(({ form }) => form).join(' ');

export function judgeRequest(method, { phrases, negatives, ...options }) {
  const request = requestFor(method, options);
  const trees = new CorpusBuilder();
  for (const { tokens, brackets } of phrases ?? []) trees.add(tokens, { brackets, whole: true, dissolved: [] });
  return { ...request, ...(phrases && { trees: trees.build() }), negatives: negatives && packCorpus(negatives) };
}

export async function trainJudge(method, options) {
  const result = await runTraining(judgeRequest(method, options), quietJob);
  return { ...result, judge: new Judge(decodeAnyModel(result.model)) };
}
