/** The M step of a latent grammar: relative frequencies, smoothed. */
import { NO_CHILD, ruleProbabilities } from '../grammar/grammar.ts';
import { subcategoryCounts, type Layout } from '../grammar/level.ts';
import type { Treebank } from './treebank.ts';

export interface Smoothing {
  /** How far a rule's probability is moved towards its mean over the subcategories of its parent. */
  rules: number;
  words: number;
}

/** Each subcategory starts with this many occurrences that behave as its whole category does. */
const UNSPLIT_COUNT = 0.5;
/** A word, and a class of words, start with so many occurrences that behave as the next wider class does. */
const WORD_BACKOFF = 1;
const CLASS_BACKOFF = 3;
/** Smaller weights change no parse, and would slow the processor. */
const FAINT = 1e-14;

export function maximize(
  treebank: Treebank,
  layout: Layout,
  counts: Float32Array,
  smoothing: Smoothing,
  weights: Float32Array,
): void {
  const totals = subcategoryCounts(treebank.grammar, treebank.rows, layout, counts);
  const shares = totals.map((total) => {
    const sum = total.reduce((one, other) => one + other);
    return total.map((count) => (count + 1e-3) / (sum + 1e-3 * total.length));
  });
  maximizeRules(treebank, layout, { counts, totals, shares }, smoothing.rules, weights);
  maximizeRows(treebank, layout, { counts, shares }, smoothing.words, weights);
}

function maximizeRules(
  { grammar }: Treebank,
  layout: Layout,
  { counts, totals, shares }: { counts: Float32Array; totals: Float64Array[]; shares: Float64Array[] },
  smoothing: number,
  weights: Float32Array,
): void {
  const unsplit = ruleProbabilities(grammar);
  const scales = totals.map((total) => total.map((count) => 1 / (count + UNSPLIT_COUNT)));
  const [prior, mean] = [0, 1].map(() => new Float64Array((Math.max(...layout.sizes) + 3) ** 2));
  for (const [rule, { parent, left, right }] of grammar.rules.entries()) {
    const [scale, rights, rowWidth, first] = [
      scales[parent],
      shares[right],
      layout.rightSizes[rule],
      layout.ruleStarts[rule],
    ];
    const width = layout.leftSizes[rule] * rowWidth;
    prior.fill(0, 0, width);
    mean.fill(0, 0, width);
    for (let b = 0; b < layout.leftSizes[rule]; b++) {
      const share = UNSPLIT_COUNT * unsplit[rule] * (left === NO_CHILD ? 1 : shares[left][b]);
      for (let c = 0; c < rights.length; c++) prior[b * rowWidth + c] = share * rights[c];
    }
    for (let a = 0, at = first; a < scale.length; a++)
      for (let pair = 0; pair < width; pair++, at++) mean[pair] += (counts[at] + prior[pair]) * scale[a];
    for (let a = 0, at = first; a < scale.length; a++) {
      const [own, shared] = [(1 - smoothing) * scale[a], smoothing / scale.length];
      for (let pair = 0; pair < width; pair++, at++) {
        const weight = own * (counts[at] + prior[pair]) + shared * mean[pair];
        weights[at] = weight > FAINT * unsplit[rule] ? weight : 0;
      }
    }
  }
}

/**
 * P(word | subcategory) = P(word | tag) × P(subcategory | tag, word) / P(subcategory | tag). Each row holds the log of
 * that ratio less its parent's, so that the sum of a word's rows is the ratio of the narrowest class that has it.
 */
function maximizeRows(
  { rows }: Treebank,
  { rowStarts }: Layout,
  { counts, shares }: { counts: Float32Array; shares: Float64Array[] },
  smoothing: number,
  weights: Float32Array,
): void {
  const first = rowStarts[0];
  const [chances, logRatios] = [0, 1].map(() => new Float64Array(rowStarts[rows.length] - first));
  for (let row = 0; row < rows.length; row++) {
    const { tag, parent, key } = rows[row];
    const share = shares[tag];
    const at = rowStarts[row];
    const above = parent < 0 ? -1 : rowStarts[parent] - first;
    const backoff = key[0] === '=' ? WORD_BACKOFF : CLASS_BACKOFF;
    let total = backoff;
    for (let half = 0; half < share.length; half++) total += counts[at + half];
    let mean = 0;
    for (let half = 0; half < share.length; half++) {
      const chance = parent < 0 ? share[half] : (counts[at + half] + backoff * chances[above + half]) / total;
      chances[at - first + half] = chance;
      mean += chance / share[half] / share.length;
    }
    for (let half = 0; half < share.length; half++) {
      const logRatio = Math.log(((1 - smoothing) * chances[at - first + half]) / share[half] + smoothing * mean);
      logRatios[at - first + half] = logRatio;
      weights[at + half] = logRatio - (parent < 0 ? 0 : logRatios[above + half]);
    }
  }
}
