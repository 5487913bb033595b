/** Brute force, written without the charts' code, for the charts to be held to. */
import { Parts } from '../../engine/dependency/chart/parts.ts';
import { childRule, decisionRule, rootRule } from '../../engine/dependency/grammar/grammar.ts';
import { seededRandom } from '../../engine/optimize/random.ts';

export function isTree(heads) {
  const reachesRoot = (word, steps) =>
    word === -1 || (word >= 0 && word < heads.length && steps > 0 && reachesRoot(heads[word], steps - 1));
  return heads.filter((head) => head === -1).length === 1 && heads.every((_, word) => reachesRoot(word, heads.length));
}

const dominates = (heads, head, word) => word === head || (word !== -1 && dominates(heads, head, heads[word]));

export function isProjective(heads) {
  return heads.every((head, word) =>
    heads.every((_, inner) => (inner - word) * (head - inner) <= 0 || dominates(heads, head, inner)),
  );
}

export function allTrees(length) {
  let lists = [[]];
  for (let word = 0; word < length; word++) {
    lists = lists.flatMap((list) => Array.from({ length: length + 1 }, (_, head) => [...list, head - 1]));
  }
  return lists.filter(isTree);
}

const projective = [];
export const projectiveTrees = (length) => (projective[length] ??= allTrees(length).filter(isProjective));

/** A projective tree's parts, as `[table, index]`. */
export function partsOf(heads) {
  const length = heads.length;
  const words = [...heads.keys()];
  const parts = [['root', heads.indexOf(-1)]];
  for (const head of words) {
    for (const [side, outwards] of [words.slice(0, head).reverse(), words.slice(head + 1)].entries()) {
      const dependents = outwards.filter((word) => heads[word] === head);
      for (const [rank, word] of dependents.entries()) {
        parts.push([rank ? 'further' : 'nearest', head * length + word]);
        if (rank) parts.push(['sibling', word * length + dependents[rank - 1]]);
      }
      const edge = outwards.findLast((word) => dominates(heads, head, word));
      parts.push(edge === undefined ? ['leaf', 2 * head + side] : ['stop', head * length + edge]);
    }
  }
  return parts;
}

export const TABLES = ['root', 'nearest', 'further', 'sibling', 'stop', 'leaf'];
export const weightOf = (weights, heads) =>
  partsOf(heads).reduce((product, [table, index]) => product * weights[table][index], 1);
export const sum = (numbers) => numbers.reduce((total, number) => total + number, 0);
export const heaviest = (items, weigh) => items.reduce((best, item) => (weigh(item) > weigh(best) ? item : best));

export function randomParts(length, seed, scale = 1) {
  const random = seededRandom(seed);
  const weights = new Parts().reset(length, 0);
  for (const table of TABLES) weights[table].set(weights[table].map(() => Math.exp(4 * random() - 2)));
  for (const table of ['nearest', 'further']) weights[table].set(weights[table].map((weight) => weight * scale));
  return weights;
}

/** The rules that Model A uses to generate a tree, by its story. */
function derivation(size, tags, heads) {
  const rules = tags.flatMap((tag, word) => (heads[word] === -1 ? rootRule(size, tag) : []));
  for (const [head, tag] of tags.entries()) {
    for (const side of [0, 1]) {
      const dependents = [...heads.keys()].filter((word) => heads[word] === head && Number(word > head) === side);
      for (const [rank, word] of dependents.entries())
        rules.push(decisionRule(size, tag, side, Number(rank > 0), 1), childRule(size, tag, side, tags[word]));
      rules.push(decisionRule(size, tag, side, Number(dependents.length > 0), 0));
    }
  }
  return rules;
}

export function modelAnalysis(size, tags, heads, { locality, breakWeight }) {
  const distance = sum(heads.map((head, word) => (head < 0 ? 0 : Math.abs(head - word))));
  return {
    slots: derivation(size, tags, heads),
    factor: Math.exp(locality * distance) * breakWeight ** (heads.filter((head) => head < 0).length - 1),
  };
}

/** Every way to cut a sentence into stretches, with a projective tree over each. */
export function vines(length) {
  if (length === 0) return [[]];
  return Array.from({ length }, (_, start) =>
    vines(start).flatMap((before) =>
      projectiveTrees(length - start).map((tree) => [...before, ...tree.map((head) => (head < 0 ? -1 : head + start))]),
    ),
  ).flat();
}

/** The total weight and the expected counts of analyses, each a list of slots in `weights` and a fixed factor. */
export function expectation(analyses, weights) {
  const weighed = analyses.map(({ slots, factor = 1 }) =>
    slots.reduce((product, slot) => product * weights[slot], factor),
  );
  const total = sum(weighed);
  const counts = new Float64Array(weights.length);
  for (const [index, { slots }] of analyses.entries()) for (const slot of slots) counts[slot] += weighed[index] / total;
  return { logTotal: Math.log(total), counts };
}

export const largestGap = (a, b) =>
  Array.from(a).reduce((most, value, index) => Math.max(most, Math.abs(value - b[index])), 0);
