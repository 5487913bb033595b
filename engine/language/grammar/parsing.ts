/** Parses a lesson's sentences on the pool. */
import type { Job, Task } from '../../process/job.ts';
import type { Contrasted } from '../measures.ts';
import type { Wording } from '../vocabulary.ts';
import type { Derivation, Grammar } from './grammar.ts';
import { ViterbiParser } from './parser.ts';

/** Sentences of one length share a chart, so they are dealt out in runs. */
const RUN = 32;
const MOST_SHARDS = 16;
const RUNS_PER_SHARD = 8;

export const derivationTask: Task<{ grammar: Grammar; weights: Float32Array; wordings: Wording[] }, Derivation[]> = {
  name: 'derivation',
  run: ({ grammar, weights, wordings }, monitor) =>
    new ViterbiParser(grammar, weights).parseAll(wordings, monitor.checkStop),
};

export async function parseBoth(
  { grammar, weights }: { grammar: Grammar; weights: Float32Array },
  { real, bad }: Contrasted<Wording>,
  job: Job,
): Promise<Contrasted<Derivation>> {
  const all = [...real, ...bad];
  const byLength = [...all.keys()].sort((one, other) => all[other].length - all[one].length);
  const shardCount = Math.min(MOST_SHARDS, Math.ceil(all.length / (RUN * RUNS_PER_SHARD)));
  const shards = [...Map.groupBy(byLength, (_, rank) => Math.floor(rank / RUN) % shardCount).values()];
  const outputs = await job.map(
    derivationTask,
    shards.map((indices) => ({ grammar, weights, wordings: indices.map((index) => all[index]) })),
  );
  const derivations = new Array<Derivation>(all.length);
  for (const [shard, indices] of shards.entries())
    for (const [place, index] of indices.entries()) derivations[index] = outputs[shard][place];
  return { real: derivations.slice(0, real.length), bad: derivations.slice(real.length) };
}
