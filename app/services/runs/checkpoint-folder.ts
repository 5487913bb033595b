/** Keeps a sweep's finished trials as files: `sweep.json`, and a `.model` and a `.json` for each trial. */
import { existsSync, readFileSync } from 'node:fs';
import { mkdir, readdir } from 'node:fs/promises';
import { join } from 'node:path';
import { z } from 'zod';
import type { TrainRequest } from '../../../engine/methods/method.ts';
import type { Checkpoint } from '../../../engine/methods/sweep.ts';
import { explainFileError, InputError } from '../../formats/problem.ts';
import { writeAtomically } from '../../formats/write.ts';
import { fingerprintOf } from './training-data.ts';

const FORMAT = 'espalier-sweep';

const settings = z.record(z.string(), z.union([z.string(), z.number(), z.boolean()]));
const sweepSchema = z.object({ format: z.literal(FORMAT), version: z.literal(1), fingerprint: z.string() });
const recordSchema = z.object({
  method: z.string(),
  settings,
  seed: z.number(),
  sentences: z.number(),
  words: z.number(),
  seconds: z.number(),
  trace: z.array(z.object({ iteration: z.number(), objective: z.number(), seconds: z.number(), phase: z.string() })),
  candidates: z.array(
    z.looseObject({
      settings,
      measure: z.enum(['selection', 'held-out', 'none']),
      score: z.number().nullable(),
      chosen: z.boolean(),
    }),
  ),
  doubts: z.array(z.number()),
});

export function trialPath(folder: string, index: number, extension: 'model' | 'json'): string {
  return join(folder, `trial-${String(index + 1).padStart(4, '0')}.${extension}`);
}

/** Creates the folder if need be, and says whether it holds trials already. */
export async function prepareTrialFolder(folder: string): Promise<boolean> {
  try {
    if (!existsSync(folder)) await mkdir(folder, { recursive: true });
    return (await readdir(folder)).some((name) => /^trial-\d+\.(model|json)$/.test(name));
  } catch (error) {
    throw explainFileError(error, folder);
  }
}

export async function openCheckpointFolder(folder: string, request: TrainRequest): Promise<Checkpoint> {
  const fingerprint = fingerprintOf(request);
  const manifest = join(folder, 'sweep.json');
  if (!(await prepareTrialFolder(folder)))
    await writeAtomically(manifest, [JSON.stringify({ format: FORMAT, version: 1, fingerprint })]);
  else if (readJson(manifest, sweepSchema)?.fingerprint !== fingerprint) {
    const cause = 'the trials here were made from other sentences, settings or seed; name another folder, or empty it';
    throw new InputError({ file: folder, line: null, cause });
  }
  const modelPath = (index: number): string => trialPath(folder, index, 'model');
  return {
    read: (index) => (existsSync(modelPath(index)) ? readJson(trialPath(folder, index, 'json'), recordSchema) : null),
    readModel: (index) => readFileSync(modelPath(index)),
    async write(index, record, model) {
      await writeAtomically(modelPath(index), [model]);
      await writeAtomically(trialPath(folder, index, 'json'), [JSON.stringify(record)]);
    },
  };
}

/** Null for a file that is missing or damaged, whose work is then done again. */
function readJson<Value>(path: string, schema: z.ZodType<Value>): Value | null {
  try {
    return schema.parse(JSON.parse(readFileSync(path, 'utf8')));
  } catch {
    return null;
  }
}
