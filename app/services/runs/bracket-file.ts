import type { PhraseDecoding } from '../../../engine/constituency/bracketer.ts';
import { BLANK, CorpusBuilder } from '../../../engine/corpus/corpus.ts';
import type { Engine, ModelSource } from '../../../engine/process/engine.ts';
import { InputError } from '../../formats/problem.ts';
import { applySuggestion, findPinFault, startAnalysis, type Analysis } from '../../treebank/analysis.ts';
import { pinnedBracketing } from '../../treebank/phrases/bracketing.ts';
import type { Sentence } from '../../treebank/sentence.ts';
import { oneByOne, type Source } from '../files/reading.ts';
import { pinnedTokens, toPhraseSuggestion } from '../tokens.ts';
import { ENGINE_BATCH } from './annotating.ts';

export interface BracketingOptions {
  /** The brackets that are there are pins, and the traces stay. */
  keep: boolean;
  keepTags: boolean;
  decoding: PhraseDecoding;
}

/** Gives each sentence a phrase tree, and XPOS. Its ID and CODE nodes stay. */
export async function* bracketSentences(
  engine: Engine,
  model: ModelSource,
  source: Source,
  { keep, keepTags, decoding }: BracketingOptions,
): AsyncGenerator<Sentence[]> {
  const parse = async (batch: Analysis[]): Promise<Sentence[]> => {
    const corpus = new CorpusBuilder();
    for (const analysis of batch) {
      const tokens = pinnedTokens(analysis);
      const given = keepTags ? tokens : tokens.map((token) => ({ ...token, upos: BLANK, xpos: BLANK }));
      corpus.add(given, pinnedBracketing(analysis));
    }
    const annotations = await engine.bracketAll(model, corpus.build(), decoding);
    return batch.map((analysis, index) => applySuggestion(analysis, toPhraseSuggestion(annotations[index])).sentence);
  };
  const batch: Analysis[] = [];
  for await (const { sentence, file, line } of oneByOne(source)) {
    const analysis = startAnalysis(sentence, keep ? 'trusted' : 'ignore', 'phrases');
    const fault = findPinFault(analysis);
    if (fault) throw new InputError({ file, line, cause: `no tree can keep this sentence’s heads: ${fault.message}` });
    const { phrases } = analysis;
    const open = phrases && { ...phrases, whole: false, tags: phrases.tags.map((given) => given && keepTags) };
    if (batch.push({ ...analysis, phrases: open }) === ENGINE_BATCH) yield parse(batch.splice(0));
  }
  yield parse(batch);
}
