/** Every tree of a grammar and every derivation of a tree, listed one by one. */
import { FEATURES_PER_ITEM, placeFeatures, spanFeatures } from '../../../engine/constituency/chart/span-features.ts';
import { entriesAt, lengthOf, logScoreOf, rowsEnd, rowsStart } from '../../../engine/constituency/words/reading.ts';

/** A node is `{ symbol, start, end }` with a lexical `entry`, or with a `rule` and its `children`. */
export function allTrees({ symbols, rules }, reading) {
  const numbered = rules.map((shape, rule) => ({ ...shape, rule }));
  const known = new Map();
  const under = (symbol, start, end) => {
    if (end - start === 1)
      return entriesAt(reading, start).flatMap((entry) =>
        reading[entry] === symbol ? { symbol, start, end, entry, children: [] } : [],
      );
    const trees = [];
    for (const { rule, left, right } of numbered.filter(({ parent, left }) => parent === symbol && left >= 0))
      for (let split = start + 1; split < end; split++)
        for (const first of over(left, start, split))
          for (const second of over(right, split, end))
            trees.push({ symbol, start, end, rule, children: [first, second] });
    return trees;
  };
  const chains = (symbol, start, end, below) =>
    numbered
      .filter(({ parent, left }) => parent === symbol && left < 0)
      .flatMap(({ rule, right }) =>
        below(right, start, end).map((child) => ({ symbol, start, end, rule, children: [child] })),
      );
  const over = (symbol, start, end) =>
    known.get(`${symbol} ${start} ${end}`) ??
    known
      .set(`${symbol} ${start} ${end}`, [...under(symbol, start, end), ...chains(symbol, start, end, under)])
      .get(`${symbol} ${start} ${end}`);
  return chains(symbols.length - 1, 0, lengthOf(reading), over);
}

export const nodesIn = (node) => [node, ...node.children.flatMap(nodesIn)];

export const rowsAt = (reading, entry) => [...reading.subarray(rowsStart(entry), rowsEnd(reading, entry))];

/** Where the weights of a binary node's span features are. */
export function spanSlots(layout, reading, symbol, start, end) {
  if (layout.spansStart === layout.length || !layout.spanGroups[symbol]) return [];
  const places = new Int32Array(FEATURES_PER_ITEM);
  placeFeatures(spanFeatures(reading, start, end), symbol, layout, places, 0);
  return [...places];
}

/** Each way to give the nodes subcategories, with its weight and the places of the flat weights that it uses. */
export function derivationsOf(node, reading, level) {
  const { layout, weights } = level;
  const halves = [...Array(layout.sizes[node.symbol]).keys()];
  const logSum = (places) => places.reduce((sum, place) => sum + weights[place], 0);
  if (node.children.length === 0)
    return halves.map((half) => {
      const used = rowsAt(reading, node.entry).map((row) => layout.rowStarts[row] + half);
      return { half, used, weight: Math.exp(logScoreOf(reading, node.entry) + logSum(used)) };
    });
  const children = node.children.map((child) => derivationsOf(child, reading, level));
  const [lefts, rights] = children.length === 2 ? children : [[{ half: 0, used: [], weight: 1 }], children[0]];
  const spans = children.length === 2 ? spanSlots(layout, reading, node.symbol, node.start, node.end) : [];
  const [first, height, width] = ['ruleStarts', 'leftSizes', 'rightSizes'].map((name) => layout[name][node.rule]);
  return halves.flatMap((half) =>
    lefts.flatMap((left) =>
      rights.map((right) => {
        const place = first + (half * height + left.half) * width + right.half;
        const weight = weights[place] * Math.exp(logSum(spans)) * left.weight * right.weight;
        return { half, weight, used: [place, ...spans, ...left.used, ...right.used] };
      }),
    ),
  );
}
