import { z } from 'zod';
import type { Token } from '../../corpus/corpus.ts';
import type { Skeleton } from '../../corpus/punctuation.ts';
import { classFinder, className, wordClassesSchema } from '../../tagging/word-classes.ts';

export const TAG_COLUMNS = ['upos', 'xpos', 'induced'] as const;

/** Where a word's category comes from: a column, or its induced class. */
const tagSourceSchema = z.object({ column: z.enum(TAG_COLUMNS), classes: wordClassesSchema });
export type TagSource = z.infer<typeof tagSourceSchema>;

/** The symbols that a grammar generates in place of words. */
export const categoriesSchema = tagSourceSchema.extend({ names: z.array(z.string()).min(1) });
export type Categories = z.infer<typeof categoriesSchema>;

/** A grammar grows with the square of this. Rarer tags share the last category. */
const MOST_CATEGORIES = 200;
const OTHER = '(other)';

function namerFor({ column, classes }: TagSource): (word: Token) => string {
  const classOf = classFinder(classes);
  return (word) =>
    column === 'upos' ? (word.ownTag ?? word.upos) : column === 'xpos' ? word.xpos : className(classOf(word.form));
}

export function collectCategories(texts: Iterable<Skeleton>[], source: TagSource): Categories {
  const nameOf = namerFor(source);
  const counts = new Map<string, number>();
  for (const text of texts)
    for (const { words } of text) for (const name of words.map(nameOf)) counts.set(name, (counts.get(name) ?? 0) + 1);
  const names = [...counts].sort((a, b) => b[1] - a[1]).map(([name]) => name);
  return { ...source, names: names.length > MOST_CATEGORIES ? [...names.slice(0, MOST_CATEGORIES - 1), OTHER] : names };
}

/** A tag that training never saw gets the index just past the names. */
export function categoryIndexer(categories: Categories): (word: Token) => number {
  const nameOf = namerFor(categories);
  const indices = new Map(categories.names.map((name, index) => [name, index]));
  return (word) => indices.get(nameOf(word)) ?? indices.get(OTHER) ?? indices.size;
}
