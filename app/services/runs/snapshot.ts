import { setImmediate } from 'node:timers/promises';
import type { Bracketing } from '../../../engine/corpus/brackets.ts';
import { withoutTree, type Token } from '../../../engine/corpus/corpus.ts';
import { parseConllu } from '../../formats/conllu/block.ts';
import type { Connection } from '../../store/connection.ts';
import { readClock } from '../../store/corpora.ts';
import type { Negatives } from '../../store/judging.ts';
import { selectSentences } from '../../store/listing.ts';
import { INPUT_USES, readRunInputs, type InputUse, type RunInputs } from '../../store/run-inputs.ts';
import { readRun, readRunStructure } from '../../store/runs.ts';
import { readAnalysis, readSentence, type StoredSentence } from '../../store/sentences.ts';
import { mapInSlices } from '../../store/slices.ts';
import type { SentenceVersion } from '../../store/suggestions.ts';
import type { Analysis, Structure } from '../../treebank/analysis.ts';
import { bracketingOf, pinnedBracketing } from '../../treebank/phrases/bracketing.ts';
import type { Job } from '../project/jobs.ts';
import { pinnedTokens, toTokens } from '../tokens.ts';
import { bareTokens } from './forms.ts';
import { DataCollector, structureFor, type TrainingData } from './training-data.ts';

const REPORT_EVERY = 500;

export interface TreeChoice {
  structure: Structure;
  useTraining: boolean;
  useSelection: boolean;
  /** Keeps the words of the reference sentences out of the text, as test data. */
  withholdReference?: boolean;
  /** The share of the reference trees on which every candidate is scored, for the oracle's choice. */
  oracleShare?: number;
  /** Sentences with these words are no text. */
  negatives?: Negatives;
}

interface Given {
  tokens: Token[];
  bracketing: Bracketing | null;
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
  const { structure, oracleShare = 0 } = choice;
  const add = (use: InputUse, version: SentenceVersion, { tokens, bracketing }: Given): void =>
    collector.add(use, tokens, version, bracketing);
  for (const forms of choice.negatives?.sentences ?? []) collector.withhold(bareTokens(forms));
  let references = 0;
  await mapInSlices(ids, (id, index) => {
    job.signal.throwIfAborted();
    if (index % REPORT_EVERY === 0) job.report('Reading the corpus', index / ids.length);
    const stored = readSentence(db, id);
    const text = givenAs('text', stored.analysis, structure);
    const version = { id, revision: stored.workingRevision ?? 0 };
    if (isExcluded.has(id)) {
      excluded.push(version);
      return collector.withhold(text.tokens);
    }
    const uses = usesOf(stored, choice);
    const isTest = stored.importedTree === 'reference' && stored.role === null;
    if (!uses.includes('text') || (isTest && choice.withholdReference)) collector.withhold(text.tokens);
    for (const use of uses) add(use, version, use === 'text' ? text : givenAs(use, stored.analysis, structure));
    if (isTest && Math.ceil(references * oracleShare) < Math.ceil(++references * oracleShare))
      add('oracle', { id, revision: 0 }, referenceOf(stored, structure));
  });
  const data = await collector.build();
  // Packing a large corpus and sending it each take as long as the core should be busy at a time.
  await setImmediate();
  return { data, inputs: { ...collector.origins, excluded }, clock };
}

/** What a run was given, whatever has been edited since. */
export async function restoreSnapshot(db: Connection, runId: number): Promise<Snapshot> {
  const inputs = readRunInputs(db, runId);
  const structure = structureOfRun(db, runId);
  const collector = new DataCollector<SentenceVersion>();
  for (const use of INPUT_USES) {
    await mapInSlices(inputs[use], (version) => {
      const { tokens, bracketing } = readInput(db, use, structure, version);
      collector.add(use, tokens, version, bracketing);
    });
  }
  return { data: await collector.build(), inputs };
}

/** The kind of tree that a run was given. */
export function structureOfRun(db: Connection, runId: number): Structure {
  return structureFor(readRun(db, runId).method, readRunStructure(db, runId));
}

/** One sentence as a run was given it. */
export function readInput(
  db: Connection,
  use: InputUse,
  structure: Structure,
  { id, revision }: SentenceVersion,
): Given {
  const stored = readSentence(db, id);
  if (use === 'oracle') return referenceOf(stored, structure);
  const isCurrent =
    revision === (stored.workingRevision ?? 0) && (structure === 'dependencies' || stored.structure === structure);
  return givenAs(
    use,
    isCurrent ? stored.analysis : readAnalysis(db, { ...stored, structure }, revision || null),
    structure,
  );
}

function givenAs(use: InputUse, analysis: Analysis, structure: Structure): Given {
  const tokens = pinnedTokens(analysis);
  if (use === 'text') return { tokens: withoutTree(tokens), bracketing: null };
  if (structure === 'dependencies') return { tokens, bracketing: null };
  // Heads that were derived at import do not follow her edits of the phrases.
  return { tokens: withoutTree(tokens), bracketing: pinnedBracketing(analysis) };
}

function referenceOf({ original }: StoredSentence, structure: Structure): Given {
  const sentence = parseConllu(original);
  return { tokens: toTokens(sentence.words), bracketing: structure === 'phrases' ? bracketingOf(sentence) : null };
}

function usesOf({ status, role }: StoredSentence, { useTraining, useSelection }: TreeChoice): InputUse[] {
  if (status === 'broken') return ['text'];
  if (role === 'none') return [];
  if (role === 'selection') return useSelection ? ['selection'] : [];
  return role === 'training' && useTraining ? ['text', 'training'] : ['text'];
}
