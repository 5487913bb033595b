/** Makes a grammar's portrait from what its subcategories do in the training trees. */
import type { Job } from '../../process/job.ts';
import { NO_CHILD, type GrammarSymbol } from '../grammar/grammar.ts';
import { flatten, subcategoryCounts, type Layout } from '../grammar/level.ts';
import { UNNAMED } from '../grammar/preparation.ts';
import type { Portrait, Subcategory } from '../portrait.ts';
import { listAffixes } from './affixes.ts';
import { Expectation } from './expectation.ts';
import type { Refinement } from './hierarchy.ts';
import { shardsOf } from './shards.ts';
import type { Treebank } from './treebank.ts';

const WORDS_SHOWN = 8;
const RULES_SHOWN = 5;
/** Of its subcategory's occurrences. */
const WORTH_SHOWING = 0.002;

/** A word or a rule's children, with its count under each fully split subcategory. */
type Uses = [name: string[], counts: number[]][];

export async function paint(
  treebank: Treebank,
  { level, hierarchy, parameters }: Refinement,
  splits: number,
  job: Job,
): Promise<Portrait> {
  const { grammar, rows, sentences } = treebank;
  const { layout, weights } = flatten(level, grammar, rows);
  const expectation = new Expectation(layout, shardsOf(sentences, 2));
  expectation.weights.set(weights);
  const { counts } = await expectation.expect(job);
  const totals = subcategoryCounts(grammar, rows, layout, counts);
  const uses = listUses(treebank, hierarchy, layout, counts, totals);
  const categories = grammar.symbols.flatMap((symbol, index) => {
    const { kind, count } = symbol;
    if (kind === 'glue' || kind === 'start' || symbol.name === UNNAMED) return [];
    return {
      name: nameOf(symbol, ''),
      kind,
      count,
      hierarchy: describe(symbol, hierarchy[index], totals[index], uses[index], ''),
    };
  });
  return { splits, parameters, categories, affixes: listAffixes(treebank, layout, weights, totals) };
}

function nameOf({ kind, name }: GrammarSymbol, path: string): string {
  return `${kind === 'part' ? '@' : ''}${name}${path && `·${path}`}`;
}

function listUses(
  { grammar, rows }: Treebank,
  hierarchy: string[][],
  layout: Layout,
  counts: Float32Array,
  totals: Float64Array[],
): Uses[] {
  const uses = grammar.symbols.map((): Uses => []);
  const offer = (symbol: number, first: number, step: number, name: () => string[]): void => {
    const total = totals[symbol];
    if (total.some((all, half) => counts[first + half * step] > WORTH_SHOWING * all))
      uses[symbol].push([name(), Array.from(total, (_, half) => counts[first + half * step])]);
  };
  const child = (symbol: number, half: number): string[] =>
    symbol === NO_CHILD ? [] : [nameOf(grammar.symbols[symbol], hierarchy[symbol][half])];
  for (const [rule, { parent, left, right, between }] of grammar.rules.entries()) {
    const width = layout.rightSizes[rule];
    for (let b = 0; b < layout.leftSizes[rule]; b++) {
      for (let c = 0; c < layout.sizes[right]; c++)
        offer(parent, layout.ruleStarts[rule] + b * width + c, layout.leftSizes[rule] * width, () =>
          between.length ? [[...between, ...child(right, c)].join(' → ')] : [...child(left, b), ...child(right, c)],
        );
    }
  }
  for (const [row, { key, tag }] of rows.entries())
    if (key[0] === '=') offer(tag, layout.rowStarts[row], 1, () => [key.slice(1)]);
  return uses;
}

function describe(symbol: GrammarSymbol, paths: string[], totals: Float64Array, uses: Uses, path: string): Subcategory {
  const own = [...paths.keys()].filter((half) => paths[half].startsWith(path));
  const sum = (counts: ArrayLike<number>): number => own.reduce((total, half) => total + counts[half], 0);
  const rounded = (share: number): number => Number((share || 0).toPrecision(3));
  const commonest = uses
    .map(([name, counts]) => ({ name, probability: rounded(sum(counts) / sum(totals)) }))
    .filter(({ probability }) => probability > WORTH_SHOWING)
    .sort((one, other) => other.probability - one.probability);
  const isTag = symbol.kind === 'tag';
  return {
    name: nameOf(symbol, path),
    share: rounded(sum(totals) / totals.reduce((one, other) => one + other)),
    words: commonest.slice(0, isTag ? WORDS_SHOWN : 0).map(({ name: [word], probability }) => ({ word, probability })),
    rules: commonest
      .slice(0, isTag ? 0 : RULES_SHOWN)
      .map(({ name, probability }) => ({ children: name, probability })),
    children: own.some((half) => paths[half] !== path)
      ? ['0', '1'].map((half) => describe(symbol, paths, totals, uses, path + half))
      : [],
  };
}
