import { withoutTree, type Token } from '../../../engine/corpus/corpus.ts';
import { parseConllu } from '../../formats/conllu/block.ts';
import type { Connection } from '../../store/connection.ts';
import { readClock } from '../../store/corpora.ts';
import { selectSentences } from '../../store/listing.ts';
import { INPUT_USES, readRunInputs, type InputUse, type RunInputs } from '../../store/run-inputs.ts';
import { readAnalysis, readSentence, type StoredSentence } from '../../store/sentences.ts';
import { mapInSlices } from '../../store/slices.ts';
import type { SentenceVersion } from '../../store/suggestions.ts';
import { pinnedWords } from '../../treebank/analysis.ts';
import type { Sentence } from '../../treebank/sentence.ts';
import type { Job } from '../project/jobs.ts';
import { pinnedTokens, toTokens } from '../tokens.ts';
import { DataCollector, type TrainingData } from './training-data.ts';

const REPORT_EVERY = 500;

export interface TreeChoice {
  useTraining: boolean;
  useSelection: boolean;
  /** Keeps the words of the reference sentences out of the text, as test data. */
  withholdReference?: boolean;
  /** The share of the reference trees on which every candidate is scored, for the oracle's choice. */
  oracleShare?: number;
}

export interface Snapshot {
  data: TrainingData;
  inputs: RunInputs;
}

/**
 * What a run is given. It learns only from pinned values, so neither from suggestions nor from reference and
 * ignored trees. Each sentence is read once, so that an edit between two slices cannot give it two roles.
 */
export async function takeSnapshot(
  db: Connection,
  corpusId: number,
  choice: TreeChoice,
  job: Job,
): Promise<Snapshot & { clock: number }> {
  const clock = readClock(db, corpusId);
  const collector = new DataCollector<SentenceVersion>();
  const ids = await selectSentences(db, corpusId, {});
  const isExcluded = new Set(await selectSentences(db, corpusId, { excluded: true }));
  const excluded: SentenceVersion[] = [];
  const { oracleShare = 0 } = choice;
  let references = 0;
  await mapInSlices(ids, (id, index) => {
    job.signal.throwIfAborted();
    if (index % REPORT_EVERY === 0) job.report('Reading the corpus', index / ids.length);
    const stored = readSentence(db, id);
    const tokens = pinnedTokens(stored.analysis);
    const version = { id, revision: stored.workingRevision ?? 0 };
    if (isExcluded.has(id)) {
      excluded.push(version);
      return collector.withhold(tokens);
    }
    const uses = usesOf(stored, choice);
    const isTest = stored.importedTree === 'reference' && stored.role === null;
    if (!uses.includes('text') || (isTest && choice.withholdReference)) collector.withhold(tokens);
    for (const use of uses) collector.add(use, givenAs(use, tokens), version);
    if (isTest && Math.ceil(references * oracleShare) < Math.ceil(++references * oracleShare))
      collector.add('oracle', toTokens(parseConllu(stored.original).words), { id, revision: 0 });
  });
  return { data: await collector.build(), inputs: { ...collector.origins, excluded }, clock };
}

/** What a run was given, whatever has been edited since. */
export async function restoreSnapshot(db: Connection, runId: number): Promise<Snapshot> {
  const inputs = readRunInputs(db, runId);
  const collector = new DataCollector<SentenceVersion>();
  for (const use of INPUT_USES) {
    await mapInSlices(inputs[use], (version) =>
      collector.add(use, givenAs(use, toTokens(readInput(db, use, version).words)), version),
    );
  }
  return { data: await collector.build(), inputs };
}

/** One sentence as a run was given it. */
export function readInput(db: Connection, use: InputUse, { id, revision }: SentenceVersion): Sentence {
  const stored = readSentence(db, id);
  if (use === 'oracle') return parseConllu(stored.original);
  const analysis =
    revision === (stored.workingRevision ?? 0) ? stored.analysis : readAnalysis(db, stored, revision || null);
  return { ...analysis.sentence, words: pinnedWords(analysis) };
}

function givenAs(use: InputUse, tokens: Token[]): Token[] {
  return use === 'text' ? withoutTree(tokens) : tokens;
}

function usesOf({ status, role }: StoredSentence, { useTraining, useSelection }: TreeChoice): InputUse[] {
  if (status === 'broken') return ['text'];
  if (role === 'none') return [];
  if (role === 'selection') return useSelection ? ['selection'] : [];
  return role === 'training' && useTraining ? ['text', 'training'] : ['text'];
}
