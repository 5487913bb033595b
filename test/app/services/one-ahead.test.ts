import { setTimeout } from 'node:timers/promises';
import { expect, test } from 'vitest';
import { oneAhead } from '../../../app/services/runs/one-ahead.ts';
import { batchesOf } from '../../../app/store/slices.ts';

test('work begins one item ahead, and results and failures come in order', async () => {
  const events: string[] = [];
  const work = async ([item]: number[]) => {
    events.push(`begin ${item}`);
    if (item >= 3) throw new Error(`fail ${item}`);
    return setTimeout(10 / item, item);
  };
  const readAll = async () => {
    for await (const result of oneAhead(batchesOf([1, 2, 3, 4, 5], 1), work)) events.push(`take ${result}`);
  };
  await expect(readAll()).rejects.toThrow('fail 3');
  expect(events).toEqual(['begin 1', 'begin 2', 'take 1', 'begin 3', 'take 2', 'begin 4']);
});
