import { describe, expect, it } from 'vitest';
import { crosses } from '../../../engine/corpus/brackets.ts';
import { Chart } from '../../../engine/language/grammar/chart.ts';
import { genericGrammar } from '../../../engine/language/grammar/generic.ts';
import { numberingOf } from '../../../engine/language/grammar/grammar.ts';
import { ViterbiParser } from '../../../engine/language/grammar/parser.ts';
import { seededRandom } from '../../../engine/optimize/random.ts';

const DICTIONARY = [['A'], ['A', 'B'], ['B', 'C']].map((tags) => new Map(tags.map((tag) => [tag, 1])));
const rulesOf = ({ rules }) =>
  Array.from({ length: rules.length / 3 }, (_, rule) => [...rules.subarray(3 * rule, 3 * rule + 3)]);

/** Some of the generic grammar's rules, with random weights. */
function randomCase(seed, share) {
  const random = seededRandom(seed);
  const whole = genericGrammar(DICTIONARY).grammar;
  const grammar = {
    ...whole,
    rules: Int32Array.from(
      rulesOf(whole)
        .filter(() => random() < share)
        .flat(),
    ),
  };
  const weights = Float32Array.from({ length: numberingOf(grammar).fragment + 1 }, () => 4 * random() - 2);
  const wordingOf = (length) => Array.from({ length }, () => Math.floor(3 * random()));
  return { grammar, weights, wordingOf };
}

const entriesOf = (grammar, word) =>
  [...grammar.entries.keys()]
    .slice(grammar.firstEntry[word], grammar.firstEntry[word + 1])
    .map((entry) => ({ symbol: grammar.entries[entry], production: numberingOf(grammar).entry + entry }));

/** Every derivation of a span. */
function enumerate(grammar, wording, start, end) {
  if (end - start === 1)
    return entriesOf(grammar, wording[start]).map(({ symbol, production }) => ({ symbol, productions: [production] }));
  const found = [];
  for (let split = start + 1; split < end; split++) {
    const [lefts, rights] = [enumerate(grammar, wording, start, split), enumerate(grammar, wording, split, end)];
    for (const [rule, [symbol, left, right]] of rulesOf(grammar).entries())
      for (const one of lefts.filter((child) => child.symbol === left))
        for (const other of rights.filter((child) => child.symbol === right))
          found.push({ symbol, productions: [rule, ...one.productions, ...other.productions] });
  }
  return found;
}

/** The kernel's plain twin: `best[start][end][symbol]`. */
function fillPlainly(grammar, weights, wording, allowsSpan = () => true) {
  const best = wording.map(() =>
    Array.from({ length: wording.length + 1 }, () => grammar.symbols.map(() => -Infinity)),
  );
  for (let end = 1; end <= wording.length; end++) {
    for (const { symbol, production } of entriesOf(grammar, wording[end - 1]))
      best[end - 1][end][symbol] = weights[production];
    for (let start = end - 2; start >= 0; start--) {
      if (!allowsSpan({ start, end })) continue;
      for (const [rule, [parent, left, right]] of rulesOf(grammar).entries())
        for (let split = start + 1; split < end; split++) {
          const score = Math.fround(Math.fround(best[start][split][left] + best[split][end][right]) + weights[rule]);
          best[start][end][parent] = Math.max(best[start][end][parent], score);
        }
    }
  }
  return best;
}

describe('the chart of best derivations', () => {
  it('equals its plain twin in every lane, whichever grammar filled the memory before', () => {
    const cases = [1, 0.5, 0.2].map((share, seed) => randomCase(seed, share));
    const charts = cases.map(({ grammar, weights }) => new Chart(grammar, weights));
    for (const length of [9, 1, 4, 12]) {
      for (const [index, { grammar, weights, wordingOf }] of cases.entries()) {
        const wordings = [0, 1, 2, 3].map(() => wordingOf(length));
        const allowsSpan = (span) => length < 12 || !crosses(span, { start: 3, end: 7 });
        charts[index].fill(wordings, { allowsSpan, allowsEntry: () => true });
        for (const [lane, wording] of wordings.entries()) {
          const expected = fillPlainly(grammar, weights, wording, allowsSpan);
          const found = expected.map((row, start) =>
            row.map((cell, end) =>
              cell.map((_, symbol) => (end > start ? charts[index].best(lane, symbol, start, end) : -Infinity)),
            ),
          );
          expect(found).toEqual(expected);
        }
      }
    }
  });

  it('finds the best of all derivations, as its twin does', () => {
    for (let seed = 0; seed < 6; seed++) {
      const { grammar, weights, wordingOf } = randomCase(seed, 0.7);
      const wordings = [1, 5, 2, 4, 4, 3, 4, 4, 4].map(wordingOf);
      const sumOf = (productions) => productions.reduce((sum, production) => sum + weights[production], 0);
      const found = new ViterbiParser(grammar, weights).parseAll(wordings);
      for (const [index, wording] of wordings.entries()) {
        const all = enumerate(grammar, wording, 0, wording.length);
        if (all.length === 0) continue;
        const whole = all.map(({ symbol, productions }) => [numberingOf(grammar).top + symbol, ...productions]);
        expect(found[index]).toEqual(whole.reduce((one, other) => (sumOf(other) > sumOf(one) ? other : one)));
        const twin = Math.max(...fillPlainly(grammar, weights, wording)[0][wording.length]);
        expect(twin).toBeCloseTo(
          all.reduce((most, { productions }) => Math.max(most, sumOf(productions)), -Infinity),
          4,
        );
      }
    }
  });

  it('branches to the right where all weights are alike', () => {
    const { grammar, weights } = randomCase(0, 1);
    const [derivation] = new ViterbiParser(grammar, weights.fill(0)).parseAll([[0, 1, 2, 1]]);
    const isRule = derivation.slice(1).map((production) => production < numberingOf(grammar).entry);
    expect(isRule).toEqual([true, false, true, false, true, false, false]);
  });

  it('falls back on fragments where the grammar has no tree', () => {
    const grammar = { ...genericGrammar(DICTIONARY).grammar, rules: Int32Array.of(0, 3, 3) };
    const { entry, fragment } = numberingOf(grammar);
    const weights = new Float32Array(fragment + 1).fill(-1);
    const [derivation] = new ViterbiParser(grammar, weights.fill(0, 0, 1)).parseAll([[0, 0, 2]]);
    expect(derivation).toEqual([fragment, 0, entry, entry, fragment, entry + 3]);
  });
});
