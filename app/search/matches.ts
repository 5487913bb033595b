import type { Drawn, Match, SentenceName } from '../api/search.ts';
import { shownAnalysis } from '../store/sentences.ts';
import { mapInSlices } from '../store/slices.ts';
import { fittingPhrases, PHRASES_KEY } from '../treebank/phrases/stored.ts';
import { commentKey, type Sentence } from '../treebank/sentence.ts';
import { hitsBySentence, MOST_HELD, type Findings } from './matching/find.ts';
import type { Matcher } from './matching/matcher.ts';
import { describeConstituent } from './phrases/constituents.ts';
import { numberNodes } from './phrases/nodes.ts';
import type { IndexedCorpus } from './searcher.ts';

export function toDrawn({ words, comments }: Sentence): Drawn {
  return { words, phrases: comments.find((comment) => commentKey(comment) === PHRASES_KEY) ?? null };
}

export function describeMatches(
  sentence: Sentence,
  matches: number[][],
  { scope, arcs }: Matcher,
): Omit<Match, keyof SentenceName>[] {
  const drawn = toDrawn(sentence);
  const tree = scope.hasTreeNodes ? numberNodes(fittingPhrases(sentence), drawn.words.length) : null;
  return matches.map((ids) => ({
    ...drawn,
    nodes: ids.map((id, slot) => {
      const constituent = tree && describeConstituent(tree, id, drawn.words);
      return { name: scope.nodes[slot], id, ...(constituent && { constituent }) };
    }),
    arcs: arcs.map((slot) => ids[slot]),
  }));
}

/** What `keep` makes of each listed match. Those in sentences that have changed since are left out. */
export async function readMatches<Kept>(
  corpus: IndexedCorpus,
  findings: Findings,
  matcher: Matcher,
  keep: (match: Match) => Kept,
): Promise<Kept[]> {
  const bySentence = await mapInSlices([...hitsBySentence(findings, matcher)], ({ place, matches }) => {
    corpus.signal.throwIfAborted();
    const [name, stored] = [corpus.name(place), corpus.read(place)];
    if (!name || !stored) return [];
    return describeMatches(shownAnalysis(stored).sentence, matches, matcher).map((match) =>
      keep({ ...name, ...match }),
    );
  });
  return bySentence.flat();
}

/** For work that needs every match, and must not quietly make do with some. */
export function requireAllHeld(matches: number): void {
  if (matches > MOST_HELD)
    throw new Error(`${matches.toLocaleString('en')} matches can be counted, but not listed. Narrow the query.`);
}
