/**
 * Conditional training (Petrov and Klein 2008a, §2.2 and §3): maximizes Σ log P(tree | words), less a penalty, one split
 * at a time. Log-weights are measured from those of the X-bar grammar, so that is what the penalty pulls towards, and
 * what holds for any rule that the pruned charts never show.
 */
import { seededRandom } from '../../optimize/random.ts';
import type { Job } from '../../process/job.ts';
import { withCharts, withPrunedCharts } from './cached-charts.ts';
import { Expectation } from './expectation.ts';
import { fit, type Features, type FittingSettings } from './fitting.ts';
import type { Refinement } from './hierarchy.ts';
import { shardsOf } from './shards.ts';
import type { Treebank } from './treebank.ts';

export interface DiscriminativeSettings extends FittingSettings {
  splits: number;
  seed: number;
}

/** The unsplit grammar is soon good enough to start from, and has the largest charts. */
const UNSPLIT_SHARE = 0.3;

export async function trainDiscriminatively(
  treebank: Treebank,
  unsplit: Features,
  settings: DiscriminativeSettings,
  job: Job,
): Promise<Refinement[]> {
  const random = seededRandom(settings.seed);
  job.report({ stage: 'Parsing the training sentences', fraction: 0 });
  let shards = await withCharts(shardsOf(treebank.sentences), treebank.grammar, job);
  const refinements: Refinement[] = [];
  for (let round = 0, features = unsplit; ; round++) {
    const expectation = new Expectation(features.layout, shards);
    const iterations = Math.ceil(settings.iterations * (round === 0 && settings.splits > 0 ? UNSPLIT_SHARE : 1));
    const phase = round === 0 ? 'Unsplit grammar' : `Split ${round}`;
    const occurrences = await fit(features, expectation, { ...settings, iterations, phase }, random, job);
    refinements.push(refinementOf(features.collapse()));
    if (round === settings.splits) return refinements;
    shards = await withPrunedCharts(shards, expectation, job);
    features = features.split(occurrences);
  }
}

function refinementOf(features: Features): Refinement {
  const weights = new Float32Array(features.layout.length);
  features.weigh(weights);
  const parameters = features.values.reduce((count, value) => count + Number(value !== 0), 0);
  return { level: { ...features.shape, weights }, hierarchy: features.hierarchy, parameters };
}
