/** Chooses a tree from a forest that the latent chart has just filled. */
import { chainOf, type Grammar } from '../grammar/grammar.ts';
import type { Layout } from '../grammar/level.ts';
import { UNNAMED, type BinaryTree } from '../grammar/preparation.ts';
import type { Reading } from '../words/reading.ts';
import {
  edgesEnd,
  edgesStart,
  endOf,
  itemCount,
  leafCount,
  leftOf,
  NO_ITEM,
  rightOf,
  ruleOf,
  SAME,
  startOf,
  symbolOf,
  type Forest,
} from './forest.ts';
import type { LatentChart } from './latent-chart.ts';

/** For each item of the chosen tree, its edge. */
export type Choice = Int32Array;

/** One grammar's posteriors over a forest. */
export interface Beliefs {
  items: Float32Array;
  edges: Float32Array;
}

const NEVER = 1e-30;
const UNLIKELY = 1e-4;

/** Null if the chart finds no derivation. Items less likely than `negligible` pass nothing on. */
export function beliefsOf(chart: LatentChart, forest: Forest, reading: Reading, negligible: number): Beliefs | null {
  if (!Number.isFinite(chart.inside(forest, reading))) return null;
  const edges = chart.outside(negligible);
  const items = new Float32Array(itemCount(forest));
  for (let item = 0; item < items.length; item++) items[item] = chart.posteriorOf(item);
  return { items, edges };
}

/** The tree with the largest product of its rules' posteriors (Petrov and Klein 2007), under all the grammars. */
export function chooseMaxRule(forest: Forest, beliefs: Beliefs[]): Choice {
  const choice = new Int32Array(itemCount(forest));
  const best = new Float64Array(itemCount(forest));
  for (let leaf = 0; leaf < leafCount(forest); leaf++)
    for (const { items } of beliefs) best[leaf] += Math.log(items[leaf] + NEVER);
  for (let item = leafCount(forest); item < itemCount(forest); item++) {
    best[item] = -Infinity;
    for (let edge = edgesStart(forest, item); edge < edgesEnd(forest, item); edge++) {
      const left = leftOf(forest, edge);
      let score = best[rightOf(forest, edge)] + (left === NO_ITEM ? 0 : best[left]);
      for (const { edges } of beliefs) score += Math.log(edges[edge] + NEVER);
      if (score > best[item]) [best[item], choice[item]] = [score, edge];
    }
  }
  return choice;
}

/** The tree of the best derivation, and the log of that derivation's weight. `weights` are those of a flat level. */
export function chooseViterbi(
  forest: Forest,
  chart: LatentChart,
  layout: Layout,
  weights: Float32Array,
): { choice: Choice; logWeight: number } {
  const { sizes, ruleStarts, rightSizes } = layout;
  const best: Float64Array[] = [];
  /** For each item and subcategory: the edge, and the subcategories of its children. */
  const backs: [edge: number, left: number, right: number][][] = [];
  for (let item = 0; item < itemCount(forest); item++) {
    if (item < leafCount(forest)) {
      best.push(Float64Array.from(chart.scoresOf(item).inside, (score) => Math.log(score) + chart.logScaleOf(item)));
      continue;
    }
    const scores = new Float64Array(sizes[symbolOf(forest, item)]).fill(-Infinity);
    const back = (backs[item] = Array.from(scores, () => [edgesStart(forest, item), 0, 0]));
    for (let edge = edgesStart(forest, item); edge < edgesEnd(forest, item); edge++) {
      const [rule, rights] = [ruleOf(forest, edge), best[rightOf(forest, edge)]];
      const lefts = leftOf(forest, edge) === NO_ITEM ? Float64Array.of(0) : best[leftOf(forest, edge)];
      const [leftBest, rightBest] = [Math.max(...lefts), Math.max(...rights)];
      if (leftBest + rightBest === -Infinity) continue;
      const [leftShares, rightShares] = [
        lefts.map((score) => Math.exp(score - leftBest)),
        rights.map((score) => Math.exp(score - rightBest)),
      ];
      for (let a = 0; a < scores.length; a++) {
        let [most, mostLeft, mostRight] = [rule === SAME ? rightShares[a] : 0, 0, rule === SAME ? a : 0];
        for (let b = 0; b < lefts.length && rule !== SAME; b++) {
          const row = ruleStarts[rule] + (a * lefts.length + b) * rightSizes[rule];
          for (let c = 0; c < rights.length; c++) {
            const weight = weights[row + c] * leftShares[b] * rightShares[c];
            if (weight > most) [most, mostLeft, mostRight] = [weight, b, c];
          }
        }
        const score = Math.log(most) + leftBest + rightBest + chart.logBiasOf(item);
        if (score > scores[a]) [scores[a], back[a]] = [score, [edge, mostLeft, mostRight]];
      }
    }
    best.push(scores);
  }
  const choice = new Int32Array(itemCount(forest));
  const follow = (item: number, subcategory: number): void => {
    if (item < leafCount(forest) || item === NO_ITEM) return;
    const [edge, left, right] = backs[item][subcategory];
    choice[item] = edge;
    follow(leftOf(forest, edge), left);
    follow(rightOf(forest, edge), right);
  };
  const roots = best[best.length - 1];
  follow(best.length - 1, roots.indexOf(Math.max(...roots)));
  return { choice, logWeight: Math.max(...roots) };
}

export function treeOf(forest: Forest, choice: Choice, grammar: Grammar, item = itemCount(forest) - 1): BinaryTree {
  const { kind, name } = grammar.symbols[symbolOf(forest, item)];
  const node = { start: startOf(forest, item), end: endOf(forest, item), name, above: [] };
  if (item < leafCount(forest)) return { ...node, kind: 'tag', children: [] };
  const edge = choice[item];
  const right = treeOf(forest, choice, grammar, rightOf(forest, edge));
  if (leftOf(forest, edge) !== NO_ITEM) {
    const left = treeOf(forest, choice, grammar, leftOf(forest, edge));
    return { ...node, kind: kind === 'part' ? 'part' : 'phrase', children: [left, right] };
  }
  const chain = ruleOf(forest, edge) === SAME ? [] : chainOf(grammar, grammar.rules[ruleOf(forest, edge)]);
  return { ...right, above: [...chain.filter((category) => category !== UNNAMED), ...right.above] };
}

/** The chance of a phrase of each category on each span, and of each word's tags, as `start end kind name`. */
export function spanPosteriors(forest: Forest, beliefs: Beliefs[], grammar: Grammar): Map<string, number> {
  const chances = new Map<string, number>();
  const add = (item: number, kind: string, name: string, chance: number): void => {
    const key = `${startOf(forest, item)} ${endOf(forest, item)} ${kind} ${name}`;
    chances.set(key, (chances.get(key) ?? 0) + chance);
  };
  const mean = (of: keyof Beliefs, at: number): number =>
    beliefs.reduce((sum, own) => sum + own[of][at], 0) / beliefs.length;
  for (let item = 0; item < itemCount(forest); item++) {
    const chance = mean('items', item);
    if (chance < UNLIKELY) continue;
    const { kind, name } = grammar.symbols[symbolOf(forest, item)];
    if (item < leafCount(forest) || leftOf(forest, edgesStart(forest, item)) !== NO_ITEM) {
      add(item, kind, name, chance);
      continue;
    }
    for (let edge = edgesStart(forest, item); edge < edgesEnd(forest, item); edge++) {
      if (ruleOf(forest, edge) === SAME) continue;
      for (const category of chainOf(grammar, grammar.rules[ruleOf(forest, edge)]))
        add(item, 'phrase', category, mean('edges', edge));
    }
  }
  return chances;
}
