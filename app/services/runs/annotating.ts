import { CorpusBuilder, packCorpus } from '../../../engine/corpus/corpus.ts';
import type { Engine, ModelSource } from '../../../engine/process/engine.ts';
import type { Connection } from '../../store/connection.ts';
import { readSentence, type StoredSentence } from '../../store/sentences.ts';
import { batchesOf, mapInSlices } from '../../store/slices.ts';
import type { writeSuggestion } from '../../store/suggestions.ts';
import type { Suggestion } from '../../treebank/analysis.ts';
import { pinnedBracketing } from '../../treebank/phrases/bracketing.ts';
import type { Job } from '../project/jobs.ts';
import type { Project } from '../project/project.ts';
import { pinnedTokens, toPhraseSuggestion, toSuggestion } from '../tokens.ts';
import { oneAhead, oneAtATime } from './one-ahead.ts';

/** Sentences in one call to the engine. */
export const ENGINE_BATCH = 500;

export interface Annotated {
  stored: StoredSentence;
  suggestion: Suggestion & { confidence: number[] };
}

/** Parses stored sentences under their pins, batch by batch. Broken and fully pinned ones are passed over. */
export async function* annotateStored(
  { db, engine }: Project,
  model: ModelSource,
  ids: number[],
  job: Job,
): AsyncGenerator<Annotated[]> {
  if (ids.length === 0) return;
  const { structure } = readSentence(db, ids[0]);
  const annotate = async (slice: number[]): Promise<Annotated[]> => {
    job.signal.throwIfAborted();
    const read = await mapInSlices(slice, (id) => readSentence(db, id));
    const batch = read.filter(({ status, fullyPinned }) => status !== 'broken' && !fullyPinned);
    const suggestions = await (structure === 'phrases' ? suggestPhrases : suggestArcs)(engine, model, batch);
    return batch.map((stored, index) => ({ stored, suggestion: suggestions[index] }));
  };
  // A batch of phrase trees takes the engine seconds, and one begun ahead would hold up the job after a Stop.
  const inOrder = structure === 'phrases' ? oneAtATime : oneAhead;
  let done = 0;
  job.report('Parsing', 0);
  for await (const batch of inOrder(batchesOf(ids, ENGINE_BATCH), annotate)) {
    job.signal.throwIfAborted();
    yield batch;
    job.report('Parsing', Math.min(1, (done += ENGINE_BATCH) / ids.length));
  }
}

async function suggestArcs(
  engine: Engine,
  model: ModelSource,
  batch: StoredSentence[],
): Promise<Annotated['suggestion'][]> {
  const tokens = await mapInSlices(batch, ({ analysis }) => pinnedTokens(analysis));
  return mapInSlices(await engine.annotate(model, packCorpus(tokens)), toSuggestion);
}

async function suggestPhrases(
  engine: Engine,
  model: ModelSource,
  batch: StoredSentence[],
): Promise<Annotated['suggestion'][]> {
  const corpus = new CorpusBuilder();
  await mapInSlices(batch, ({ analysis }) => corpus.add(pinnedTokens(analysis), pinnedBracketing(analysis)));
  return mapInSlices(await engine.bracketAll(model, corpus.build()), toPhraseSuggestion);
}

/** `write` is the layer's: predictions or suggestions. */
export async function saveAnnotations(
  db: Connection,
  runId: number,
  batch: Annotated[],
  write: typeof writeSuggestion,
): Promise<void> {
  await mapInSlices(batch, ({ stored, suggestion }) => write(db, stored, { ...suggestion, runId }));
}
