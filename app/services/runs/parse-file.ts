import { packCorpus } from '../../../engine/corpus/corpus.ts';
import type { ModelDescription } from '../../../engine/model/description.ts';
import type { Engine, ModelSource } from '../../../engine/process/engine.ts';
import { InputError } from '../../formats/problem.ts';
import { applySuggestion, findPinFault, startAnalysis, type Analysis } from '../../treebank/analysis.ts';
import { BLANK, type Sentence } from '../../treebank/sentence.ts';
import { ENGINE_BATCH } from './annotating.ts';
import { oneAhead } from './one-ahead.ts';
import { oneByOne, type Source } from '../files/reading.ts';
import { pinnedTokens, toSuggestion } from '../tokens.ts';

/**
 * Fills HEAD, DEPREL, missing UPOS and a tagger's own column, and leaves all else as it is.
 * With `keep`, what is given there is pinned.
 */
export function parseSentences(
  engine: Engine,
  model: ModelSource,
  source: Source,
  { keep, fills }: { keep: boolean } & Pick<ModelDescription, 'fills'>,
): AsyncGenerator<Sentence[]> {
  const parse = async (batch: Analysis[]): Promise<Sentence[]> => {
    const annotations = await engine.annotate(model, packCorpus(batch.map(pinnedTokens)));
    return batch.map((analysis, index) => {
      const { sentence } = applySuggestion(analysis, toSuggestion(annotations[index]));
      const { xpos } = annotations[index];
      if (!xpos) return sentence;
      const words = sentence.words.map((word, at) => (word.xpos === BLANK ? { ...word, xpos: xpos[at] } : word));
      return { ...sentence, words };
    });
  };
  return oneAhead(readBatches(source, keep, fills), parse);
}

async function* readBatches(
  source: Source,
  keep: boolean,
  fills: ModelDescription['fills'],
): AsyncGenerator<Analysis[]> {
  const batch: Analysis[] = [];
  for await (const { sentence, file, line } of oneByOne(source)) {
    const words = fills && !keep ? sentence.words.map((word) => ({ ...word, [fills]: BLANK })) : sentence.words;
    const analysis = startAnalysis({ ...sentence, words }, keep ? 'trusted' : 'ignore');
    const fault = keep && findPinFault(analysis);
    if (fault) throw new InputError({ file, line, cause: `no tree can keep this sentence’s heads: ${fault.message}` });
    if (batch.push(analysis) === ENGINE_BATCH) yield batch.splice(0);
  }
  yield batch;
}
