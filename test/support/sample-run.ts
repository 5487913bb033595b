import assert from 'node:assert/strict';
import { setTimeout as sleep } from 'node:timers/promises';
import type { CoreApi } from '../../app/api/contract.ts';

/** The shortest run that reaches every thread of the engine, on the first corpus. Answers that corpus's id. */
export async function trainBriefly(api: CoreApi) {
  const [{ id: corpusId }] = await api.listCorpora({});
  const data = { corpusId, useTraining: false, useSelection: false, startFrom: null };
  const { id: runId } = await api.startRun({ ...data, method: 'em', settings: { iterations: [2] }, seed: 1 });
  while ((await api.listJobs({})).length > 0) await sleep(20);
  assert.equal((await api.describeRun({ runId })).state, 'done');
  return corpusId;
}
