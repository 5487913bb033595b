import { readSentences } from '../../../app/formats/read.ts';
import { toTokens } from '../../../app/services/tokens.ts';
import { bracketingOf } from '../../../app/treebank/phrases/bracketing.ts';
import { CorpusBuilder, withoutTree } from '../../../engine/corpus/corpus.ts';
import { dataPath } from '../../support/data.ts';

const FILES = { en: 'en-gum/*.ptb.gz', is: 'is-icepahc/*.psd.gz', ja: 'ja-keyaki/*.psd.gz' };

/** Each tree as `{ words, tags, brackets }`, read as the app reads it. */
export async function phraseTreebank(language, split, most = Infinity) {
  const path = dataPath('constituency', FILES[language].replace('*', split));
  const trees = [];
  for await (const { sentence } of readSentences({ path, name: path }, {}, () => {})) {
    const words = withoutTree(toTokens(sentence.words));
    if (words.length)
      trees.push({ words, tags: words.map(({ xpos }) => xpos), brackets: bracketingOf(sentence).brackets });
    if (trees.length === most) break;
  }
  return trees;
}

export function packTrees(trees) {
  const builder = new CorpusBuilder();
  for (const { words, brackets } of trees) builder.add(words, { brackets, whole: true, dissolved: [] });
  return builder.build();
}

export const bareWords = ({ words }) => words.map((word) => ({ ...word, lemma: '_', upos: '_', xpos: '_' }));
