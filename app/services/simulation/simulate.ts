import { mkdtemp, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import type { Engine } from '../../../engine/process/engine.ts';
import type { QueueOrder } from '../../api/requests.ts';
import type { Problem } from '../../api/views.ts';
import { InputError } from '../../formats/problem.ts';
import { readRuns } from '../../store/runs.ts';
import { structureOf, type Structure } from '../../treebank/analysis.ts';
import type { Sentence } from '../../treebank/sentence.ts';
import { isCompleteTree } from '../../treebank/tree.ts';
import { importSentences } from '../files/import.ts';
import type { Job } from '../project/jobs.ts';
import { learnIfDue, retrain } from '../runs/learning.ts';
import { Omissions } from '../files/omissions.ts';
import { closeProject, openProject, type Project } from '../project/project.ts';
import { reviewQueue } from '../review/queue.ts';
import { oneByOne, type NamedSource } from '../files/reading.ts';
import { AUTO, planRun } from '../runs/run-plans.ts';
import { attachingLinguist } from './attaching-linguist.ts';
import { bracketingLinguist } from './bracketing-linguist.ts';
import { correctAndAccept, CORRECTED, type Corrected, type Work } from './simulated-linguist.ts';
import { scoreOnTest, UNTESTED, withoutTags, type TestScores } from './test-scores.ts';
import { queueRun } from '../runs/training.ts';

export interface Simulation {
  gold: NamedSource;
  test: NamedSource | null;
  order: QueueOrder;
  seed: number;
  /** It ends with the sentence that reaches either limit. */
  sentences: number;
  words: number;
  /** Withholds UPOS, and the lemmas, XPOS and FEATS that would give it away. */
  raw: boolean;
  warn(problem: Problem): void;
}

/** Corrections per 100 words. */
export type Rates = Partial<Record<Corrected, number>>;

/** Where things stand when a model has been trained. Words are counted without punctuation. */
interface SimulationPoint extends TestScores {
  trees: number;
  words: number;
  /** Since the last point, and since the start. Null before the first word. */
  recent: Rates | null;
  total: Rates | null;
}

export interface Replay {
  structure: Structure;
  points: SimulationPoint[];
}

/** Replays the correction loop in a temporary project, with the gold file as the linguist. */
export async function simulate(engine: Engine, simulation: Simulation, job: Job): Promise<Replay> {
  const folder = await mkdtemp(join(tmpdir(), 'espalier-'));
  try {
    const opened = await openProject(join(folder, 'simulation.espalier'), {
      create: true,
      engine,
      emit: () => undefined,
    });
    const project = { ...opened, stale: null };
    job.signal.addEventListener('abort', () => void project.jobs.close());
    return await replay(project, simulation, job).finally(() => closeProject(project));
  } finally {
    await rm(folder, { recursive: true, force: true });
  }
}

async function replay(project: Project, simulation: Simulation, job: Job): Promise<Replay> {
  const { order, seed, raw } = simulation;
  const { trees: gold, structure } = await readTrees(simulation.gold, null, simulation.warn);
  const test = simulation.test && { ...(await readTrees(simulation.test, structure, simulation.warn)), raw };
  const given = raw ? gold.map(withoutTags) : gold;
  const linguistFor = structure === 'phrases' ? bracketingLinguist : attachingLinguist;
  const heading = { name: 'gold', language: '', remark: '' };
  const corpusId = await importSentences(project, heading, 'reference', () => [given]);

  const done: Work[] = [];
  const points: SimulationPoint[] = [];
  let pointRunId = 0;
  const addPointIfRetrained = async (): Promise<void> => {
    job.signal.throwIfAborted();
    const [run] = readRuns(project.db, corpusId);
    if (run.state !== 'done') throw new Error(run.error ?? 'The run was stopped.');
    if (run.id === pointRunId) return;
    pointRunId = run.id;
    const scores = test ? await scoreOnTest(project.engine, project.model(run.id), test, job.signal) : UNTESTED;
    const recent = ratesOf(done.slice(points.at(-1)?.trees), structure);
    points.push({ trees: done.length, words: sum(done, 'words'), recent, total: ratesOf(done, structure), ...scores });
  };

  job.report('Inducing trees', null);
  const recipe = { method: AUTO, choices: {}, seed, parentRunId: null };
  const first = await queueRun(
    project,
    planRun(project.db, corpusId, recipe, { useTraining: true, useSelection: true }),
  );
  await first.ended;
  await addPointIfRetrained();
  const sentences = Math.min(simulation.sentences, gold.length);
  while (done.length < sentences && sum(done, 'words') < simulation.words) {
    job.report('Correcting', Math.max(done.length / sentences, sum(done, 'words') / simulation.words));
    const [row] = await reviewQueue(project, { corpusId, order, seed, after: null, skipped: [], limit: 1 });
    done.push(await correctAndAccept(project, row.id, linguistFor(gold[row.position - 1])));
    await learnIfDue(project, corpusId);
    await addPointIfRetrained();
  }
  if (points.at(-1)?.trees !== done.length) await retrain(project, corpusId);
  await addPointIfRetrained();
  return { structure, points };
}

/** Unless a kind of tree is wanted, the first sentence decides, as in an import. */
async function readTrees(
  { name, source }: NamedSource,
  wanted: Structure | null,
  warn: Simulation['warn'],
): Promise<{ trees: Sentence[]; structure: Structure }> {
  let structure = wanted;
  const trees: Sentence[] = [];
  const omissions = new Omissions();
  for await (const located of oneByOne(source)) {
    const { sentence } = located;
    structure ??= structureOf(sentence);
    const isWhole =
      structure === 'phrases'
        ? structureOf(sentence) === structure
        : isCompleteTree(sentence.words.map((word) => word.head));
    if (isWhole) trees.push(sentence);
    else omissions.add(located, 'left out: it has no whole tree');
  }
  if (!structure || trees.length === 0)
    throw new InputError({ file: name, line: null, cause: 'no sentence has a whole tree' });
  omissions.problems().forEach(warn);
  return { trees, structure };
}

function sum(done: Work[], key: keyof Work): number {
  return done.reduce((total, work) => total + work[key], 0);
}

function ratesOf(done: Work[], structure: Structure): Rates | null {
  const words = sum(done, 'words');
  return words === 0
    ? null
    : Object.fromEntries(CORRECTED[structure].map((key) => [key, (100 * sum(done, key)) / words]));
}
