import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, onTestFinished, vi } from 'vitest';
import type { CoreEvent } from '../../../app/api/contract.ts';
import type { Requests } from '../../../app/api/requests.ts';
import type { Change } from '../../../app/api/steps.ts';
import type { SentenceView } from '../../../app/api/views.ts';
import { createCore } from '../../../app/core.ts';
import { shownSuggestion, type TreeUse } from '../../../app/treebank/analysis.ts';
import type { Edit } from '../../../app/treebank/edits.ts';
import { sentencesOf } from '../../../engine/corpus/corpus.ts';
import type { TrainRequest } from '../../../engine/methods/method.ts';
import { forkEngine } from '../../../engine/process/fork.ts';
import type { EngineProcess } from '../../../engine/process/launcher.ts';
import { ensureBuilt } from '../../../main/launcher/build.js';
import { REPOSITORY } from '../../support/data.ts';
import { temporaryFile, temporaryFolder } from '../../support/temporary.ts';

// The bundled engine starts several times as fast as its sources.
await ensureBuilt('node');

/** Goes on until it is stopped. */
export const ENDLESS = { method: 'em', settings: { iterations: [100_000], tolerance: [0], smoothing: [1, 2, 3, 4] } };

const PATIENCE = { timeout: 50_000, interval: 10 };

/** A core with a real engine, on a new project or on the one at `existing`. Its corpus is the first. */
export async function startSession(existing?: string) {
  const folder = temporaryFolder();
  const path = existing ?? join(folder, 'test.espalier');
  const engine = { processes: [] as EngineProcess[], requests: [] as TrainRequest[], broken: false };
  const launchEngine = (): EngineProcess => {
    const process = forkEngine(join(REPOSITORY, 'dist/node/engine.js'));
    engine.processes.push(process);
    if (engine.broken) process.kill();
    const send = (message: unknown) => {
      const { m: call, a: args } = message as { m: string; a: unknown[] };
      if (call === 'train') engine.requests.push(args[1] as TrainRequest);
      process.send(message);
    };
    return { ...process, send };
  };
  const core = createCore({ launchEngine, threads: 1, settingsFolder: folder, projectFolder: folder });
  onTestFinished(() => core.close());
  const events: CoreEvent[] = [];
  core.events.subscribe((event) => events.push(event));
  const { api } = core;
  await (existing ? api.openProject({ path }) : api.createProject({ path }));
  const corpusId = 1;

  const session = {
    api,
    core,
    path,
    folder,
    engine,
    events,
    corpusId,
    add: (conllu: string, trees: TreeUse = 'reference', more: Partial<Requests['importFiles']> = {}) =>
      api.importFiles({
        files: [temporaryFile('toy.conllu', conllu)],
        options: {},
        corpus: 'toy',
        language: 'en',
        trees,
        skipUnreadable: false,
        ...more,
      }),
    async exported(scope: Requests['exportCorpus']['scope'] = 'working') {
      await api.exportCorpus({ corpusId, path: join(folder, 'out.conllu'), format: 'conllu', scope });
      return readFileSync(join(folder, 'out.conllu'), 'utf8');
    },
    summary: async () => (await api.listCorpora({}))[0],
    open: (sentenceId: number) => api.openSentence({ sentenceId }),
    editView: ({ id, revision, runId, analysis }: SentenceView, edit: Change) =>
      api.editSentence({ sentenceId: id, revision, runId, shown: shownSuggestion(analysis), edit }),
    async edit(sentenceId: number, ...edits: Change[]) {
      let view = await session.open(sentenceId);
      for (const edit of edits) view = await session.editView(view, edit);
      return view;
    },
    ids: async (filter: Requests['listSentences']['filter']) =>
      (await api.listSentences({ corpusId, filter, offset: 0, limit: 1000 })).rows.map((row) => row.id),
    queue: async (order: Requests['reviewQueue']['order'], more: Partial<Requests['reviewQueue']> = {}) =>
      (await api.reviewQueue({ corpusId, order, after: null, skipped: [], limit: 50, ...more })).map((row) => row.id),
    start: (more: Partial<Requests['startRun']> = {}) =>
      api.startRun({
        corpusId,
        method: 'auto',
        settings: {},
        seed: 0,
        useTraining: true,
        useSelection: true,
        startFrom: null,
        ...more,
      }),
    /** Several quiet looks in a row, since one job may queue the next. */
    async idle() {
      let quiet = 0;
      await vi.waitUntil(async () => (quiet = (await api.listJobs({})).length ? 0 : quiet + 1) > 3, PATIENCE);
    },
    async run(more: Partial<Requests['startRun']> = {}) {
      const { id } = await session.start(more);
      await session.idle();
      const run = await api.describeRun({ runId: id });
      expect(run).toMatchObject({ state: 'done', error: null });
      return run;
    },
    untilTraining: (runId: number) =>
      vi.waitUntil(async () => (await api.describeRun({ runId })).trace.length > 0, PATIENCE),
    /** The sentences that the engine was last given to train on. */
    lastSent: (part: 'text' | 'trees' | 'selection') => [
      ...sentencesOf(engine.requests[engine.requests.length - 1][part]),
    ],
  };
  return session;
}

export const headsOf = (view: SentenceView) => view.analysis.sentence.words.map((word) => word.head);
export const attach = (word: number, head: number): Edit => ({ kind: 'attach', word, head });
export const ACCEPT: Edit = { kind: 'accept' };
