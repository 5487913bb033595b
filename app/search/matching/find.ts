import { NO_VALUE, type Group } from '../../api/groups.ts';
import { parseQuery } from '../query/query.ts';
import { Scanner } from '../query/scanner.ts';
import { readKeys } from '../query/terms.ts';
import type { Graph } from './graph.ts';
import { Matcher } from './matcher.ts';
import { compileTerm, type Reader } from './readers.ts';

export interface Question {
  query: string;
  /** The keys to count by. May be empty. */
  by: string;
  /** List only the matches whose keys have these values. */
  group: string[] | null;
  offset: number;
  limit: number;
  mostGroups: number;
}

export interface Findings {
  count: number;
  sentences: number;
  /** The number of matches in the chosen group, or of all. */
  listable: number;
  /** The commonest first. */
  groups: Group[];
  groupCount: number;
  /** For each match listed, the place of its sentence among those searched, then its nodes. */
  hits: Int32Array;
}

/** More matches or groups than this are counted, but never held. */
export const MOST_HELD = 1_000_000;

const SEPARATOR = '\n';

export function compileKeys(by: string, { scope }: Matcher): Reader[] {
  return readKeys(new Scanner(by)).map((key) => compileTerm(key, scope));
}

export function findMatches(graphs: Graph[], { query, by, group, offset, limit, mostGroups }: Question): Findings {
  const matcher = new Matcher(parseQuery(query));
  const keys = compileKeys(by, matcher);
  const chosen = group?.join(SEPARATOR);
  const end = offset + Math.min(limit, MOST_HELD);
  const tally = new Map<string, number>();
  const hits: number[] = [];
  let [count, sentences, listable] = [0, 0, 0];
  for (const [place, graph] of graphs.entries()) {
    const before = count;
    matcher.forEach(graph, (nodes) => {
      count++;
      if (keys.length > 0) {
        const values = keys.map(({ read }) => read(graph, nodes) ?? NO_VALUE).join(SEPARATOR);
        tally.set(values, (tally.get(values) ?? 0) + 1);
        if (tally.size > MOST_HELD) throw new Error('These keys have over a million values. Count by fewer.');
        if (chosen !== undefined && values !== chosen) return;
      }
      if (listable++ >= offset && listable <= end) hits.push(place, ...nodes.subarray(0, matcher.scope.nodes.length));
    });
    if (count > before) sentences++;
  }
  const groups = [...tally].map(([values, size]) => ({ values: values.split(SEPARATOR), count: size }));
  const commonest = mergeGroups(groups).slice(0, mostGroups);
  return { count, sentences, listable, groups: commonest, groupCount: tally.size, hits: Int32Array.from(hits) };
}

/** Adds up groups that have the same values, and puts the commonest first. */
export function mergeGroups(groups: Group[]): Group[] {
  return [...Map.groupBy(groups, ({ values }) => values.join(SEPARATOR))]
    .map(([key, same]) => ({ key, values: same[0].values, count: same.reduce((sum, { count }) => sum + count, 0) }))
    .sort((one, other) => other.count - one.count || (one.key < other.key ? -1 : 1))
    .map(({ values, count }) => ({ values, count }));
}

/** The listed matches, a sentence's at a time. */
export function* hitsBySentence(
  { hits }: Findings,
  { scope }: Matcher,
): Generator<{ place: number; matches: number[][] }> {
  const width = scope.nodes.length + 1;
  for (let row = 0; row < hits.length;) {
    const place = hits[row];
    const matches: number[][] = [];
    for (; hits[row] === place; row += width) matches.push([...hits.subarray(row + 1, row + width)]);
    yield { place, matches };
  }
}
