/** The plain twins of the kernels latent-forest and latent-coarse, in double precision. */
import * as forests from '../../../engine/constituency/chart/forest.ts';
import { ruleProbabilities } from '../../../engine/constituency/grammar/grammar.ts';
import { entriesAt, lengthOf, logScoreOf, tagOf } from '../../../engine/constituency/words/reading.ts';
import { rowsAt, spanSlots } from './enumeration.ts';

const logAdd = (one, other) =>
  one < other ? logAdd(other, one) : other === -Infinity ? one : one + Math.log1p(Math.exp(other - one));

/** The log of a forest's total weight under a flat level, and each edge's posterior. */
export function plainForest(forest, reading, { layout, weights }) {
  const { symbolOf, startOf, endOf, entryOf, leftOf, rightOf, ruleOf, NO_ITEM, SAME } = forests;
  const items = [...Array(forests.itemCount(forest)).keys()];
  const nothing = (item) => Array(layout.sizes[symbolOf(forest, item)]).fill(-Infinity);
  const [inside, outside] = [items.map(nothing), items.map(nothing)];
  [inside[NO_ITEM], outside[NO_ITEM]] = [[0], [-Infinity]];
  const logSum = (places) => places.reduce((sum, place) => sum + weights[place], 0);
  const forEachProduction = (item, visit) => {
    for (let edge = forests.edgesStart(forest, item); edge < forests.edgesEnd(forest, item); edge++) {
      const [rule, left, right] = [ruleOf, leftOf, rightOf].map((read) => read(forest, edge));
      const span = [symbolOf, startOf, endOf].map((read) => read(forest, item));
      const bias = left === NO_ITEM ? 0 : logSum(spanSlots(layout, reading, ...span));
      for (const a of inside[item].keys())
        for (const b of inside[left].keys())
          for (const c of inside[right].keys()) {
            const place = layout.ruleStarts[rule] + (a * layout.leftSizes[rule] + b) * layout.rightSizes[rule] + c;
            visit(edge, bias + Math.log(rule === SAME ? Number(a === c) : weights[place]), a, left, b, right, c);
          }
    }
  };
  for (const leaf of items.slice(0, forests.leafCount(forest))) {
    const entry = entryOf(forest, leaf);
    for (const half of inside[leaf].keys())
      inside[leaf][half] =
        logScoreOf(reading, entry) + logSum(rowsAt(reading, entry).map((row) => layout.rowStarts[row] + half));
  }
  const inner = items.slice(forests.leafCount(forest));
  for (const item of inner)
    forEachProduction(item, (_, weight, a, left, b, right, c) => {
      inside[item][a] = logAdd(inside[item][a], weight + inside[left][b] + inside[right][c]);
    });
  const [logTotal] = inside[items.at(-1)];
  outside[items.at(-1)][0] = -logTotal;
  const posteriors = new Float64Array(forests.edgeCount(forest));
  for (const item of inner.toReversed())
    forEachProduction(item, (edge, weight, a, left, b, right, c) => {
      const above = outside[item][a] + weight;
      outside[left][b] = logAdd(outside[left][b], above + inside[right][c]);
      outside[right][c] = logAdd(outside[right][c], above + inside[left][b]);
      posteriors[edge] += Math.exp(above + inside[left][b] + inside[right][c]);
    });
  return { logTotal, posteriors };
}

/** The log of the total weight of all X-bar trees, and the posterior of each symbol at the top of each span. */
export function plainCoarse(grammar, reading) {
  const [length, size, chances] = [lengthOf(reading), grammar.symbols.length, ruleProbabilities(grammar)];
  const rules = grammar.rules.map((rule, index) => ({ ...rule, chance: chances[index] }));
  const binaries = rules.filter(({ left }) => left >= 0);
  const unaries = rules.filter(({ left, parent }) => left < 0 && parent < size - 1);
  const starts = rules.filter(({ parent }) => parent === size - 1);
  const [under, over, outside] = [0, 1, 2].map(() => new Float64Array(length * (length + 1) * size));
  const cell = (start, end) => (start * (length + 1) + end) * size;
  const spans = [];
  for (let width = 1; width <= length; width++)
    for (let start = 0; start + width <= length; start++)
      spans.push([start, start + width, cell(start, start + width)]);
  for (const [start, end, own] of spans) {
    for (const entry of end - start === 1 ? entriesAt(reading, start) : [])
      under[own + tagOf(reading, entry)] = Math.exp(logScoreOf(reading, entry));
    for (let split = start + 1; split < end; split++)
      for (const { parent, left, right, chance } of binaries)
        under[own + parent] += chance * over[cell(start, split) + left] * over[cell(split, end) + right];
    over.set(under.subarray(own, own + size), own);
    for (const { parent, right, chance } of unaries) over[own + parent] += chance * under[own + right];
  }
  const total = starts.reduce((sum, { right, chance }) => sum + chance * over[cell(0, length) + right], 0);
  for (const { right, chance } of starts) outside[cell(0, length) + right] = chance / total;
  for (const [start, end, own] of spans.toReversed()) {
    const below = outside.slice(own, own + size);
    for (const { parent, right, chance } of unaries) below[right] += chance * outside[own + parent];
    for (let split = start + 1; split < end; split++)
      for (const { parent, left, right, chance } of binaries) {
        outside[cell(start, split) + left] += below[parent] * chance * over[cell(split, end) + right];
        outside[cell(split, end) + right] += below[parent] * chance * over[cell(start, split) + left];
      }
  }
  const posteriorOf = (symbol, start, end) => over[cell(start, end) + symbol] * outside[cell(start, end) + symbol];
  return { logTotal: Math.log(total), posteriorOf };
}
