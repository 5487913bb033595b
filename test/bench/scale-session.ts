/** A sitting with one corpus, in a process of its own so that its memory can be told apart. Reports to its parent. */
import { join } from 'node:path';
import { monitorEventLoopDelay } from 'node:perf_hooks';
import { setTimeout } from 'node:timers/promises';
import { createCore } from '../../app/core.ts';
import { suggestionOf } from '../../app/treebank/analysis.ts';
import { forkEngine } from '../../engine/process/fork.ts';
import { REPOSITORY } from '../support/data.ts';
import { inTurn, median } from './table.ts';

const REPEATS = 9;
const [folder, file] = process.argv.slice(2);
const path = join(folder, 'session.espalier');
const launchEngine = () => forkEngine(join(REPOSITORY, 'dist/node/engine.js'));
const { api, close } = createCore({ launchEngine, settingsFolder: folder, projectFolder: folder });

async function time(task, work, repeats = 1) {
  const stalls = monitorEventLoopDelay({ resolution: 1 });
  stalls.enable();
  await setTimeout(5);
  const times = await inTurn(Array(repeats).keys(), async (turn) => {
    const started = performance.now();
    await work(turn);
    const ms = performance.now() - started;
    await setTimeout(5);
    return ms;
  });
  stalls.disable();
  process.send?.({ task, ms: median(times), stall: stalls.max / 1e6 });
}

const add = (trees) =>
  api.importFiles({
    files: [{ path: file, name: file }],
    options: {},
    corpus: 'en',
    language: 'en',
    trees,
    skipUnreadable: false,
  });

async function edit(sentenceId, change) {
  const { revision, runId, analysis } = await api.openSentence({ sentenceId });
  await api.editSentence({ sentenceId, revision, runId, shown: suggestionOf(analysis.sentence), edit: change });
  await api.listCorpora({}); // The interface asks after every edit.
}

await api.createProject({ path });
let corpusId;
let runId;
await time('import', async () => ({ corpusId } = await add('ignore')));
await time('induce, and parse the corpus', async () => {
  const choices = { method: 'auto', settings: {}, seed: 0, useTraining: true, useSelection: true, startFrom: null };
  ({ id: runId } = await api.startRun({ corpusId, ...choices }));
  while ((await api.listJobs({})).length > 0) await setTimeout(20);
  const { state, error } = await api.describeRun({ runId });
  if (state !== 'done') throw new Error(`The run has ${state}: ${error}`);
});
await api.closeProject({});

const page = (filter, offset = 0) => api.listSentences({ corpusId, filter, offset, limit: 100 });
await time('open, to the first page of the list', async () => {
  await api.openProject({ path });
  await api.listCorpora({});
  await page({});
});
// A large project is backed up when it is opened, which would take a core from all that follows.
while ((await api.listBackups({ path })).backups.length === 0) await setTimeout(100);
await api.updateCorpus({ corpusId, learning: false });
await time('a page of the list', (turn) => page({}, 1000 * turn), REPEATS);
await time('filter the list by text', (turn) => page({ text: 'there were'.slice(0, turn + 1) }), REPEATS);
await time('a page of the filtered list', (turn) => page({ status: 'untouched' }, 1000 * turn), REPEATS);
await time('open and edit a sentence', (turn) => edit(turn + 1, { kind: 'tag', word: 1, tag: 'X' }), 3 * REPEATS);
for (const order of ['informative', 'random'] as const)
  await time(
    `the ${order} queue`,
    () => api.reviewQueue({ corpusId, order, after: null, skipped: [], limit: 10 }),
    REPEATS,
  );
await time('split a sentence at the start', (turn) => edit(turn + 1, { kind: 'split-sentence', word: 2 }), REPEATS);

const query = 'pattern { V [upos=VERB]; V -[nsubj]-> S }';
const search = () => api.search({ corpusId, query, by: '', group: null, offset: 0, limit: 10 });
await time('the first search', search);
await time('a search', search, REPEATS);
await time(
  'export',
  () => api.exportCorpus({ corpusId, path: join(folder, 'out'), format: 'conllu', scope: 'working' }),
  3,
);
await time('delete the run', () => api.deleteRun({ runId }));
await time('import into the same corpus', () => add('ignore'));
await time('delete the corpus', () => api.deleteCorpus({ corpusId }));
await close();
process.disconnect?.();
