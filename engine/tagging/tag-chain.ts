/**
 * Forward-backward over a chain of tags. `emissions[word * size + tag]` and `transitions[from * size + to]` are
 * weights; the ends of the sentence are left to the emissions.
 */
export interface ChainPosteriors {
  /** Laid out as the emissions are. */
  tags: Float64Array;
  /** Expected counts, summed over the sentence. */
  transitions: Float64Array;
  logTotal: number;
}

export function expectTags(emissions: Float64Array, transitions: Float64Array): ChainPosteriors {
  const size = Math.sqrt(transitions.length) | 0;
  // Forward values, scaled to sum to one at each word; the backward pass turns them into posteriors.
  const tags = emissions.slice();
  const scales: number[] = [];
  for (let row = 0; row < tags.length; row += size) {
    let total = 0;
    for (let to = 0; to < size; to++) {
      if (row > 0 && tags[row + to] > 0) {
        let arriving = 0;
        for (let from = 0; from < size; from++) arriving += tags[row - size + from] * transitions[from * size + to];
        tags[row + to] *= arriving;
      }
      total += tags[row + to];
    }
    for (let to = 0; to < size; to++) tags[row + to] /= total;
    scales.push(total);
  }

  const counts = new Float64Array(size * size);
  const backward = new Float64Array(tags.length).fill(1, tags.length - size);
  for (let word = scales.length - 1, row = word * size; word >= 0; word--, row -= size) {
    for (let to = 0; to < size; to++) {
      tags[row + to] *= backward[row + to];
      const onward = (emissions[row + to] * backward[row + to]) / scales[word];
      if (onward === 0 || word === 0) continue;
      for (let from = 0; from < size; from++) {
        const step = transitions[from * size + to] * onward;
        backward[row - size + from] += step;
        counts[from * size + to] += tags[row - size + from] * step;
      }
    }
  }
  return { tags, transitions: counts, logTotal: scales.reduce((sum, scale) => sum + Math.log(scale), 0) };
}
