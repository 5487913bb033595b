import { examplesOf } from '../../engine/constituency/grammar/examples.ts';
import { layoutOf } from '../../engine/constituency/grammar/level.ts';
import { withCharts, withPrunedCharts } from '../../engine/constituency/training/cached-charts.ts';
import { trainDiscriminatively } from '../../engine/constituency/training/discriminative.ts';
import { Expectation } from '../../engine/constituency/training/expectation.ts';
import { FlatFeatures } from '../../engine/constituency/training/flat-features.ts';
import { shardsOf } from '../../engine/constituency/training/shards.ts';
import { prepareTreebank } from '../../engine/constituency/training/treebank.ts';
import { latentDiscriminative } from '../../engine/methods/latent-discriminative.ts';
import { packTrees, phraseTreebank } from '../engine/constituency/treebanks.ts';
import { quietJob } from '../engine/sentences.ts';
import { spread } from './learner.ts';
import { cpuSeconds } from './phrases.ts';
import { startTable } from './table.ts';

async function timed(work) {
  const started = cpuSeconds();
  return [await work(), cpuSeconds() - started];
}

/** Without the cache, each gradient would parse with X-bar, and prune with every coarser grammar, before its own pass. */
export async function cachedPruning() {
  const settings = latentDiscriminative.settings.parse({});
  const { trees } = examplesOf(packTrees(spread(await phraseTreebank('en', 'train'), 1000)));
  const treebank = prepareTreebank(trees, 'classes', settings['max-length']);
  const refinements = await trainDiscriminatively(
    treebank,
    new FlatFeatures(treebank),
    { ...settings, seed: 1 },
    quietJob,
  );
  const row = startTable('One gradient on 1,000 English trees, CPU ms', ['splits', 'pruned anew', 'cached', 'ratio']);
  let [shards, pruning] = await timed(() => withCharts(shardsOf(treebank.sentences), treebank.grammar, quietJob));
  for (const [splits, { level }] of refinements.entries()) {
    const expectation = new Expectation(layoutOf(treebank.grammar, treebank.rows, level), shards);
    expectation.weights.set(level.weights);
    const [, cached] = await timed(() => expectation.expect(quietJob, -1));
    row([String(splits), 1000 * (pruning + cached), 1000 * cached, (pruning + cached) / cached]);
    const [pruned, seconds] = await timed(() => withPrunedCharts(shards, expectation, quietJob));
    [shards, pruning] = [pruned, pruning + seconds];
  }
}
