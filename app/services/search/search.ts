import type { Requests } from '../../api/requests.ts';
import type { Drawn, Inconsistency, MatchPage, SearchResults } from '../../api/search.ts';
import { emptySentence } from '../../formats/conllu/block.ts';
import { BadQuery, compileQuery } from '../../search/compile.ts';
import { readMatches, requireAllHeld, toDrawn } from '../../search/matches.ts';
import type { Variation } from '../../search/matching/consistency.ts';
import type { IndexedCorpus, Searcher } from '../../search/searcher.ts';
import { countTable, matchRow, matchTable } from '../../search/tables.ts';
import { readCorpus } from '../../store/corpora.ts';
import { mapInSlices } from '../../store/slices.ts';
import type { Analysis } from '../../treebank/analysis.ts';
import { bracketingOf } from '../../treebank/phrases/bracketing.ts';
import { partOfSpeech } from '../../treebank/phrases/layer.ts';
import { withPhrases } from '../../treebank/phrases/suggesting.ts';
import type { Project } from '../project/project.ts';

const GROUPS_SHOWN = 200;

/** They read what most queries read, so that the first does not have to decode it. */
const REHEARSALS = {
  dependencies: 'pattern { H -[^root]-> D; D [upos] }',
  phrases: 'pattern { phrase P [cat]; P idoms C; C [cat] }',
};

export function prepareSearch(
  project: Project,
  searcher: Searcher,
  { corpusId }: Requests['prepareSearch'],
): Promise<null> {
  const query = REHEARSALS[readCorpus(project.db, corpusId).structure];
  return searcher.use(project, corpusId, async (corpus) => {
    await corpus.find({ query, by: '', group: null, offset: 0, limit: 0, mostGroups: 0 });
    return null;
  });
}

export function checkQuery(text: Requests['checkQuery']): SearchResults['checkQuery'] {
  try {
    return { fault: null, rewrites: compileQuery(text).rule !== null };
  } catch (error) {
    if (error instanceof BadQuery) return { fault: error.fault, rewrites: false };
    throw error;
  }
}

export function search(project: Project, searcher: Searcher, request: Requests['search']): Promise<MatchPage> {
  const { matcher } = compileQuery(request);
  return searcher.use(project, request.corpusId, async (corpus) => {
    const findings = await corpus.find({ ...request, mostGroups: GROUPS_SHOWN });
    const { count, sentences, listable, groups, groupCount } = findings;
    const matches = await readMatches(corpus, findings, matcher, (match) => match);
    return { count, sentences, listable, groups, groupCount, matches };
  });
}

export function exportSearch(project: Project, searcher: Searcher, request: Requests['exportSearch']): Promise<string> {
  const { matcher } = compileQuery(request);
  return searcher.use(project, request.corpusId, async (corpus) => {
    if (request.table === 'counts') {
      const { groups } = await corpus.find({ ...request, offset: 0, limit: 0, mostGroups: Infinity });
      return countTable(groups, request.by);
    }
    const findings = await corpus.find({ ...request, offset: 0, limit: Infinity, mostGroups: 0 });
    requireAllHeld(findings.listable);
    const rows = await readMatches(corpus, findings, matcher, (match) => matchRow(match, matcher.scope));
    if (rows.length < findings.listable) throw new Error('The corpus changed during the export. Export again.');
    return matchTable(rows, matcher.scope);
  });
}

export function listInconsistencies(
  project: Project,
  searcher: Searcher,
  { corpusId }: Requests['listInconsistencies'],
): Promise<Inconsistency[]> {
  return searcher.use(project, corpusId, async (corpus) => {
    const described = await mapInSlices(await corpus.variations(), (variation) => describeVariation(corpus, variation));
    return described.filter(({ variants }) => variants.length > 1);
  });
}

function describeVariation(corpus: IndexedCorpus, { length, variants }: Variation): Inconsistency {
  return {
    variants: variants.flatMap(({ count, more, occurrences }) => {
      const [{ place, first }] = occurrences;
      const stored = corpus.read(place);
      if (!stored) return [];
      const sentences = occurrences.flatMap((one) => {
        const name = corpus.name(one.place);
        return name ? { ...name, first: one.first } : [];
      });
      return { ...cutOut(stored.analysis, first, length), count, more, sentences };
    }),
  };
}

/** A sequence of words, with the arcs or phrases by which its variants are told apart. */
function cutOut({ sentence, structure }: Analysis, first: number, length: number): Drawn {
  const words = sentence.words.slice(first - 1, first - 1 + length).map((word) => {
    const head = (word.head ?? 0) - first + 1;
    return { ...word, head: head >= 1 && head <= length && word.upos !== 'PUNCT' ? head : null };
  });
  if (structure === 'dependencies') return { words, phrases: null };
  const brackets = (bracketingOf(sentence)?.brackets ?? [])
    .map(({ start, end, label }) => ({ start: start - first + 1, end: end - first + 1, label }))
    .filter(({ start, end }) => start > 0 && end < length);
  return toDrawn(withPhrases({ ...emptySentence(), words }, { brackets, tags: words.map(partOfSpeech) }));
}
