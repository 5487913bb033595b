import { expect, test } from 'vitest';
import { fuzz } from './run.ts';
import { TARGETS } from './targets.ts';

test.each(Object.keys(TARGETS))('damaged input gives a result or a located error: %s', async (name) => {
  const { faults, taken } = await fuzz(TARGETS[name], { count: 60 });
  expect(faults).toEqual([]);
  expect(taken, 'some inputs get all the way').toBeGreaterThan(0);
});
