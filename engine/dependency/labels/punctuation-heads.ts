/**
 * Attaches punctuation to a finished tree. A mark can go to any word whose phrase ends just before it or starts just
 * after it, or to the word whose phrase holds both neighbours. A log-linear model chooses, starting from UD's rule.
 */
import type { RankedHead } from '../../corpus/annotation.ts';
import { ROOT, UNKNOWN, type Tokens } from '../../corpus/corpus.ts';
import { isPunctuation } from '../../corpus/punctuation.ts';
import { softmax } from '../../features/classifier.ts';
import { slotShift, tableSize } from '../../features/hashing.ts';
import { ascend, type GradientSink } from '../../optimize/adagrad.ts';
import type { Monitor } from '../../process/job.ts';
import { sitesFor, type Site } from './punctuation-sites.ts';
import { treeOf, type Tree } from './tree.ts';

const RULE_BONUS = 2.5;
/** Treebanks attach even their plainest marks in more than one way. */
const MOST_CONFIDENCE = 0.97;

/** A site that no longer holds on to its tree. */
type Choice = Omit<Site, 'restsOn'>;

function siteProbabilities(weights: Float32Array | null, sites: Choice[]): Float64Array {
  const shift = slotShift(weights?.length ?? 1);
  const scores = new Float64Array(sites.length);
  for (let index = 0; index < sites.length; index++) {
    let score = sites[index].ruled ? RULE_BONUS : 0;
    if (weights) for (const feature of sites[index].features) score += weights[feature >>> shift];
    scores[index] = score;
  }
  return softmax(scores);
}

/** Each possible head of a mark, best first. `confidenceOf` knows only the words that have been given heads. */
export function rankPunctuationHeads(
  weights: Float32Array | null,
  tree: Tree,
  mark: number,
  confidenceOf: (position: number) => number | undefined,
): RankedHead[] {
  const sites = sitesFor(tree, mark, (position) => confidenceOf(position) !== undefined);
  const probabilities = siteProbabilities(weights, sites);
  const ranked = sites
    .map((site, index) => ({ site, probability: probabilities[index] }))
    .sort((a, b) => b.probability - a.probability);
  // The choice assumes the tree around the mark, which is only as sure as its weakest arc.
  const treeChance = Math.min(MOST_CONFIDENCE, ...ranked[0].site.restsOn().map((word) => confidenceOf(word) ?? 1));
  return ranked.map(({ site, probability }) => ({ head: site.head, probability: probability * treeChance }));
}

export function learnSite(
  weights: Float32Array,
  { sites, head }: { sites: Choice[]; head: number },
  gradient: GradientSink,
): number {
  const probabilities = siteProbabilities(weights, sites);
  for (const [index, site] of sites.entries()) {
    const difference = Number(site.head === head) - probabilities[index];
    for (const feature of site.features) gradient.add(feature >>> slotShift(weights.length), difference);
  }
  return Math.log(probabilities[sites.findIndex((site) => site.head === head)]);
}

export function trainPunctuation(trees: Iterable<Tokens>, monitor: Monitor): Float32Array | null {
  const examples: { sites: Choice[]; head: number }[] = [];
  for (const tokens of trees) {
    monitor.checkStop();
    if (tokens.some((token) => token.head === UNKNOWN && !isPunctuation(token))) continue;
    const tree = treeOf(tokens);
    for (const [mark, token] of tokens.entries()) {
      if (!isPunctuation(token) || token.head <= ROOT) continue;
      const sites = sitesFor(tree, mark, (position) => !isPunctuation(tokens[position]));
      if (sites.length > 1 && sites.some((site) => site.head === token.head))
        examples.push({
          sites: sites.map(({ head, ruled, features }) => ({ head, ruled, features })),
          head: token.head,
        });
    }
  }
  if (examples.length === 0) return null;
  const weights = new Float32Array(tableSize(10 * examples.length));
  ascend(weights, examples, (example, gradient) => learnSite(weights, example, gradient), {
    rate: 0.2,
    passes: 4,
  });
  return weights;
}
