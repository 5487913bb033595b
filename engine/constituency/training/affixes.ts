import type { Layout } from '../grammar/level.ts';
import type { Portrait } from '../portrait.ts';
import { affixesOf, HAS_AFFIXES } from '../words/lexicon.ts';
import type { Treebank } from './treebank.ts';

const AFFIXES_SHOWN = 8;
const FEWEST_WORDS = 3;

/**
 * The affixes that speak most for each tag. An affix's weight is the log of how much likelier it makes the tag among
 * rare words, and on top of that, what a multi-scale grammar has learned for it.
 */
export function listAffixes(
  { grammar, lexicon, rows }: Treebank,
  layout: Layout,
  weights: Float32Array,
  totals: Float64Array[],
): Portrait['affixes'] {
  const learned = new Map<string, number>();
  for (const [row, { key, tag }] of rows.entries()) {
    const sum = totals[tag].reduce((total, count, half) => total + count * weights[layout.rowStarts[row] + half], 0);
    learned.set(`${tag} ${key}`, sum / (totals[tag].reduce((one, other) => one + other) || 1));
  }
  const affixes = tellingAffixes(lexicon.words).map(({ tag, key, logOdds, support }) => ({
    tag: grammar.symbols[tag].name,
    affix: key[0] === '>' ? `-${key.slice(1)}` : `${key.slice(1)}-`,
    weight: Number((logOdds + (learned.get(`${tag} ${key}`) ?? 0)).toFixed(2)),
    support,
  }));
  const telling = affixes
    .filter(({ weight }) => weight > 0)
    .sort((one, other) => other.weight * Math.log(other.support) - one.weight * Math.log(one.support));
  return [...Map.groupBy(telling, ({ tag }) => tag).values()]
    .flatMap((own) => own.slice(0, AFFIXES_SHOWN))
    .map(({ tag, affix, weight }) => ({ tag, affix, weight }));
}

function tellingAffixes(
  words: Treebank['lexicon']['words'],
): { tag: number; key: string; logOdds: number; support: number }[] {
  const tagsByKey = new Map<string, number[]>();
  for (const [form, tags] of words) {
    if (tags.reduce((sum, [, count]) => sum + count, 0) > HAS_AFFIXES || !/^[\p{L}\p{M}]+$/u.test(form)) continue;
    const affixes = affixesOf(form).filter((key) => key.length <= form.length);
    for (const key of ['', ...affixes]) {
      const seen = tagsByKey.get(key) ?? [];
      tagsByKey.set(key, seen);
      for (const [tag] of tags) seen.push(tag);
    }
  }
  const all = tagsByKey.get('') ?? [];
  const byTag = Map.groupBy(all, (tag) => tag);
  return [...tagsByKey].flatMap(([key, tags]) =>
    Array.from(
      Map.groupBy(tags, (tag) => tag),
      ([tag, { length: support }]) => {
        const expected = (tags.length * (byTag.get(tag)?.length ?? 0)) / all.length;
        return { tag, key, support, logOdds: Math.log((support + 1) / (expected + 1)) };
      },
    ).filter(({ support }) => key !== '' && support >= FEWEST_WORDS),
  );
}
