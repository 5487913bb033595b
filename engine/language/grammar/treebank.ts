/** The grammar that is read off a treebank, with its maximum-likelihood probabilities. */
import { withoutWrapper } from '../../constituency/grammar/examples.ts';
import type { Vocabulary, Wording } from '../vocabulary.ts';
import { count, likely, smoothed, tallyOf, type Tally } from '../tally.ts';
import { learnDictionary } from './dictionary.ts';
import type { Blueprint } from './grammar.ts';
import { markovize, type BinaryNode, type TaggedTree } from './markovization.ts';

/** In a large treebank, rules that are this rare take much of the parser's time and help little. */
const TREES_PER_USE = 5000;
const LEAST_CHANCE = 0.005;
/** How many uses of a word it takes for its own parents to count as much as its tag's. */
const TAG_WEIGHT = 5;
const FRAGMENT_LOG_PROBABILITY = -10;

/** `tagged` says how often each word had each of the trees' tags, in the trees or elsewhere. */
export function treebankGrammar(
  trees: (TaggedTree & { wording: Wording })[],
  tagged: Map<number, Tally<string>>,
  vocabulary: Vocabulary,
): Blueprint {
  const bare = trees.map((tree) => ({ ...tree, brackets: withoutWrapper(tree.brackets, tree.tags.length) }));
  const wrapped = trees.filter(({ brackets }, index) => brackets !== bare[index].brackets);
  const { nodes, expansions, tops, byTag, byWord } = countProductions(bare);
  const leastUses = Math.ceil(trees.length / TREES_PER_USE);
  const rules = [...expansions].flatMap(([parent, tally]) => {
    const kept = new Map(tally.entries().filter(([, amount]) => amount >= leastUses));
    return [...smoothed(kept)].map(([children, chance]) => ({ names: [parent, ...children.split('\n')], chance }));
  });
  const parents = new Set(rules.map(({ names }) => names[0]));
  const all = [...nodes.values()];
  const symbols = [...all.filter(({ name }) => parents.has(name)), ...all.filter(({ tag }) => tag !== null)];
  const numbers = new Map(symbols.map(({ name }, symbol) => [name, symbol]));
  const numberOf = (name: string): number => numbers.get(name) ?? -1;
  const usable = rules.filter(({ names }) => names.every((name) => numbers.has(name)));
  const usableTops = [...smoothed(tops)].filter(([name]) => numbers.has(name));

  const ofTag = new Map(byTag.entries().map(([tag, tally]) => [tag, smoothed(tally)]));
  const symbolChances: Tally<string> = new Map();
  const lexicon = learnDictionary(tagged, vocabulary).map((tags, word) => {
    const chances: Tally<string> = new Map();
    for (const [tag, chance] of tags) {
      const own = byWord.get(`${word} ${tag}`) ?? new Map();
      for (const [name, share] of likely(smoothed(own, ofTag.get(tag), TAG_WEIGHT), LEAST_CHANCE))
        chances.set(name, chance * share);
    }
    for (const [name, chance] of chances) count(symbolChances, name, chance * Math.exp(vocabulary.logFrequency(word)));
    return [...chances].map(([name, chance]) => ({ word, name, chance }));
  });
  const entries = lexicon.flat();
  const firstEntry = [0];
  for (const { length } of lexicon) firstEntry.push(firstEntry[firstEntry.length - 1] + length);

  const families = new Map<string, number>();
  const familyOf = (key: string): number => families.get(key) ?? families.set(key, families.size).size - 1;
  return {
    grammar: {
      symbols: symbols.map(({ name, labels, tag }) => ({ name, labels, tag })),
      rules: Int32Array.from(usable.flatMap(({ names }) => names.map(numberOf))),
      firstEntry: Int32Array.from(firstEntry),
      entries: Int32Array.from(entries, ({ name }) => numberOf(name)),
      tops: Int32Array.from(usableTops, ([name]) => numberOf(name)),
      wrapper: 2 * wrapped.length > trees.length ? wrapped[0].brackets[0].label : null,
    },
    logProbabilities: Float32Array.from([
      ...usable.map(({ chance }) => Math.log(chance)),
      ...entries.map(({ name, chance }) => Math.log(chance / (symbolChances.get(name) ?? 1))),
      ...usableTops.map(([, chance]) => Math.log(chance)),
      FRAGMENT_LOG_PROBABILITY,
    ]),
    families: Int32Array.from([
      ...usable.map(({ names }) => familyOf(names.map((name) => nodes.get(name)?.family).join('\n'))),
      ...entries.map(({ word, name }) => familyOf(`${word} ${nodes.get(name)?.tag}`)),
      ...usableTops.map(() => -1),
      -1,
    ]),
  };
}

/** Symbols go by their names. */
interface Counts {
  nodes: Map<string, BinaryNode>;
  /** By parent, its children on a line each. */
  expansions: Map<string, Tally<string>>;
  tops: Tally<string>;
  /** The symbols of each tag, and of each word with each tag. */
  byTag: Map<string, Tally<string>>;
  byWord: Map<string, Tally<string>>;
}

function countProductions(trees: (TaggedTree & { wording: Wording })[]): Counts {
  const counts: Counts = {
    nodes: new Map(),
    expansions: new Map(),
    tops: new Map(),
    byTag: new Map(),
    byWord: new Map(),
  };
  for (const [index, root] of markovize(trees).entries()) {
    const words = trees[index].wording.values();
    const visit = (node: BinaryNode): void => {
      const { name, tag, children } = node;
      counts.nodes.set(name, node);
      children.forEach(visit);
      if (tag === null) return count(tallyOf(counts.expansions, name), children.map((child) => child.name).join('\n'));
      count(tallyOf(counts.byTag, tag), name);
      count(tallyOf(counts.byWord, `${words.next().value} ${tag}`), name);
    };
    visit(root);
    count(counts.tops, root.name);
  }
  return counts;
}
