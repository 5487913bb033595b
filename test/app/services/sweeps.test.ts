import { copyFileSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test, vi } from 'vitest';
import { sentenceCount } from '../../../engine/corpus/corpus.ts';
import { beats } from '../../../engine/methods/ranking.ts';
import { inFolder } from '../../main/cli/espalier.ts';
import { attach, startSession } from './session.ts';
import { toyBlocks, toyTreebank } from './treebank.ts';

const SWEEP = { method: 'em', settings: { smoothing: [10, 0.1], initializer: ['zero', 'local'], iterations: [3] } };

test('a tie goes the same way whichever model comes first', () => {
  const model = (settings, seed = 0, score = 50) => ({ method: 'em', settings, seed, score });
  for (const [winner, loser] of [
    [model({ smoothing: 10 }, 0, 51), model({ smoothing: 2 })],
    [model({ smoothing: 2 }), model({ smoothing: 10 })],
    [model({}), model({ smoothing: 0 })],
    [model({}, 1), model({}, 2)],
  ])
    expect([beats(winner, loser), beats(loser, winner)]).toEqual([true, false]);
});

test('a sweep goes on after Stop and after a crash, on the sentences that it began with', async () => {
  const { add, start, run, edit, idle, api, engine, path, folder } = await startSession();
  await add(toyTreebank(30));
  await edit(1, attach(1, 2));
  const parent = await run({ method: 'em', settings: { iterations: [1] } });
  const slow = { iterations: [2, 600], smoothing: [1], tolerance: [0] };
  const request = { method: 'em', settings: slow, startFrom: { runId: parent.id } };
  const { id: runId } = await start(request);
  await vi.waitUntil(async () => (await api.describeRun({ runId })).storedTrials === 1, {
    timeout: 50_000,
    interval: 1,
  });
  const [crashed, orphaned] = ['crashed', 'orphaned'].map((name) => join(folder, `${name}.espalier`));
  for (const copy of [crashed, orphaned]) for (const end of ['', '-wal']) copyFileSync(path + end, copy + end);
  await api.stopJob({ jobId: (await api.listJobs({}))[0].id });
  expect(await api.describeRun({ runId })).toMatchObject({
    state: 'stopped',
    resumable: true,
    candidates: [{ chosen: false }],
  });
  const whole = await run(request);

  await edit(1, attach(1, 3), { kind: 'tag', word: 2, tag: 'X' });
  await edit(2, attach(1, 3));
  await add(toyTreebank(3));
  engine.requests.length = 0;
  await api.resumeRun({ runId });
  await expect(api.resumeRun({ runId })).rejects.toThrow('not an interrupted sweep');
  await idle();
  expect(engine.requests.map(({ settings }) => settings.iterations)).toEqual([[600]]);
  const expected = { state: 'done', candidates: whole.candidates, settings: whole.settings, textSentences: 30 };
  expect(await api.describeRun({ runId })).toMatchObject(expected);
  expect(await api.trialCurves({ runId, limit: 5 })).toHaveLength(2);

  const after = await startSession(crashed);
  expect(await after.api.describeRun({ runId })).toMatchObject({ state: 'failed', resumable: true, storedTrials: 1 });
  await after.api.resumeRun({ runId });
  await after.idle();
  expect(await after.api.describeRun({ runId })).toMatchObject(expected);

  await after.api.openProject({ path: orphaned });
  await after.api.deleteRun({ runId: parent.id });
  await expect(after.api.resumeRun({ runId })).rejects.toThrow('cannot be resumed');
});

test('selection and withheld sentences never train, the oracle never chooses, and the command gives the same model', async () => {
  const { add, run, api, corpusId, engine, lastSent, folder } = await startSession();
  const blocks = toyBlocks(30);
  await add(blocks.slice(0, 6).join(''), 'trusted');
  await api.assignRole({ corpusId, filter: {}, role: 'selection', every: 2 });
  await add(blocks.slice(6, 10).join(''), 'reference');
  await add(blocks.join(''), 'ignore');
  const done = await run({ ...SWEEP, withholdReference: true });
  // Three training trees, and thirty sentences less the copies of three selection trees and of four references.
  expect([lastSent('text').length, sentenceCount(engine.requests[0].oracle)]).toEqual([26, 4]);
  expect(done).toMatchObject({ textSentences: 26, oracleTrees: 4, trials: 4 });
  expect(done.candidates.filter(({ oracle }) => typeof oracle === 'number')).toHaveLength(4);

  const subject = { corpusId, sides: [done.id], against: 'accepted', withTraining: false, maxLength: null };
  const { score } = done.candidates.find(({ chosen }) => chosen);
  expect((await api.scoreRuns(subject)).sides).toMatchObject([
    { scores: { uas: score }, exposure: { selection: 3, text: 0 } },
  ]);

  const saved = async (file) => {
    await api.exportRunFile({ runId: done.id, file, path: join(folder, 'saved') });
    return readFileSync(join(folder, 'saved'));
  };
  const files = {};
  for (const { file, name } of done.reproduction.files) files[name] = await saved(file);
  const { succeed, read } = inFolder({ ...files, own: await saved('model') });
  await succeed(done.reproduction.command.replace('espalier ', ''));
  expect(read(`run-${done.id}.model`) === read('own')).toBe(true);
});

test('a run that does worse on the selection trees is put to use only if she asks', async () => {
  const { add, run, api, corpusId, summary, open } = await startSession();
  await add(toyTreebank(12), 'trusted');
  await api.updateCorpus({ corpusId, learning: false });
  await api.assignRole({ corpusId, filter: {}, role: 'selection', every: 4 });
  const better = await run({ method: 'attach-right' });
  const worse = await run({ method: 'attach-left' });
  expect(worse.outscored).toEqual({ runId: better.id, score: 700 / 15, ownScore: 100 / 15 });
  expect((await open(2)).runId).toBe(better.id);
  await api.useRun({ runId: worse.id });
  expect((await summary()).activeRunId).toBe(worse.id);
});
