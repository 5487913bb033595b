import { expect, test } from 'vitest';
import { fuzz } from './run.ts';
import { TARGETS } from './targets.ts';

test.each(Object.keys(TARGETS))('damaged input gives a result or a located error: %s', async (name) => {
  const count = 100;
  const { faults, taken } = await fuzz(TARGETS[name], { seeds: [0, count] });
  expect(faults).toEqual([]);
  expect(taken, 'some inputs get all the way').toBeGreaterThan(0);
});
