import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { monitorEventLoopDelay } from 'node:perf_hooks';
import { createCore } from '../../app/core.ts';
import { suggestionOf } from '../../app/treebank/analysis.ts';
import { forkEngine } from '../../engine/process/fork.ts';
import { dataPath } from '../support/data.ts';
import { inTurn, percentile, startTable } from './table.ts';

const TWO_NODES = 'pattern { V [upos=VERB]; V -[nsubj]-> S }';
const QUERIES = {
  'two nodes, again': TWO_NODES,
  'two nodes, no edge': 'pattern { X [upos=DET]; Y [upos=NOUN]; X << Y }',
  'three nodes and a `without`': 'pattern { V -[nsubj]-> S; V -[obj]-> O; O << S } without { O [PronType=Rel] }',
  'a regular expression': 'pattern { H -> D; D [form=/.*ing/] }',
};
const corpusId = 1;

export async function search() {
  const folder = mkdtempSync(join(tmpdir(), 'espalier-bench-'));
  const core = createCore({ launchEngine: forkEngine, settingsFolder: folder, projectFolder: folder });
  try {
    await measure(core.api, join(folder, 'bench.espalier'));
  } finally {
    await core.close();
    rmSync(folder, { recursive: true });
  }
}

async function measure(api, path) {
  const files = [{ path: dataPath('ud/en/train.conllu.gz'), name: 'train' }];
  await api.createProject({ path });
  await api.importFiles({ files, options: {}, corpus: 'en', language: 'en', trees: 'trusted', skipUnreadable: false });
  await api.closeProject({});
  await api.openProject({ path });

  const row = startTable('Search on English train', ['task', 'found', 'median ms', 'longest stall of the core, ms']);
  const time = async (task, repeats, work) => {
    const stalls = monitorEventLoopDelay({ resolution: 1 });
    let found;
    stalls.enable();
    const times = await inTurn(Array(repeats), async () => {
      const started = performance.now();
      found = await work();
      return performance.now() - started;
    });
    stalls.disable();
    row([task, String(found), percentile(times, 0.5), stalls.max / 1e6]);
  };
  const count = async (query) =>
    (await api.search({ corpusId, query, by: '', group: null, offset: 0, limit: 10 })).count;

  await time('two nodes, first after opening: starts the thread, builds the index', 1, () => count(TWO_NODES));
  await api.closeProject({});
  await api.openProject({ path });
  await api.prepareSearch({ corpusId });
  await time('two nodes, first after the Search screen has made ready', 1, () => count(TWO_NODES));
  for (const [task, query] of Object.entries(QUERIES)) await time(task, 7, () => count(query));
  const { revision, analysis } = await api.openSentence({ sentenceId: 1 });
  const edit = { kind: 'tag', word: 1, tag: 'VERB' };
  await api.editSentence({ sentenceId: 1, revision, runId: null, shown: suggestionOf(analysis.sentence), edit });
  await time('two nodes, after an edit', 1, () => count(TWO_NODES));
  await time('inconsistencies', 1, async () => (await api.listInconsistencies({ corpusId })).length);
  await time('a rewrite, previewed and applied', 1, async () => {
    const query = 'pattern { e: X -[nsubj:pass]-> Y } commands { del_feat e.2 }';
    const { previewId } = await api.previewRewrite({ corpusId, query, by: '', group: null });
    return (await api.applyRewrite({ previewId, leftOut: [] })).matches;
  });
}
