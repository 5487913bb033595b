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
  let done = 0;
  for await (const slice of batchesOf(ids, ENGINE_BATCH)) {
    job.signal.throwIfAborted();
    job.report('Parsing', done / ids.length);
    const read = await mapInSlices(slice, (id) => readSentence(db, id));
    const batch = read.filter(({ status, fullyPinned }) => status !== 'broken' && !fullyPinned);
    const suggestions = await (read[0].structure === 'phrases' ? suggestPhrases : suggestArcs)(engine, model, batch);
    job.signal.throwIfAborted();
    yield batch.map((stored, index) => ({ stored, suggestion: suggestions[index] }));
    done += slice.length;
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
