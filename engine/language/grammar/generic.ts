import type { Tally } from '../tally.ts';
import type { Blueprint } from './grammar.ts';

/**
 * The grammar of all binary trees (Cherry and Quirk 2008, §4). Each tag T has a phrase T′, made of a T or a T′ and any
 * symbol on either side. Only its entries have probabilities, those of the dictionary. The rules that give one tag the
 * same dependent on the same side are a family.
 */
export function genericGrammar(dictionary: Tally<string>[]): Blueprint {
  const tags = [...new Set(dictionary.flatMap((chances) => [...chances.keys()]))];
  const symbols = [
    ...tags.map((tag) => ({ name: `${tag}′`, labels: [`${tag}P`], tag: null })),
    ...tags.map((tag) => ({ name: tag, labels: [], tag })),
  ];
  const rules: number[] = [];
  const ruleFamilies: number[] = [];
  for (const left of symbols.keys()) {
    for (const right of symbols.keys()) {
      const [first, second] = [left % tags.length, right % tags.length];
      for (const head of new Set([first, second])) {
        rules.push(head, left, right);
        ruleFamilies.push(2 * (first * tags.length + second) + Number(head === first));
      }
    }
  }
  const firstEntry = [0];
  const entries: number[] = [];
  for (const chances of dictionary)
    firstEntry.push(entries.push(...chances.keys().map((tag) => tags.length + tags.indexOf(tag))));
  const productions = rules.length / 3 + entries.length + symbols.length + 1;
  const [logProbabilities, families] = [new Float32Array(productions), new Int32Array(productions).fill(-1)];
  logProbabilities.set(
    dictionary.flatMap((chances) => Array.from(chances.values(), Math.log)),
    ruleFamilies.length,
  );
  families.set(ruleFamilies);
  return {
    grammar: {
      symbols,
      rules: Int32Array.from(rules),
      firstEntry: Int32Array.from(firstEntry),
      entries: Int32Array.from(entries),
      tops: Int32Array.from(symbols.keys()),
      wrapper: null,
    },
    logProbabilities,
    families,
  };
}
