import { open, stat } from 'node:fs/promises';
import type { Match } from '../../app/api/search.ts';
import { describeMatches } from '../../app/search/matches.ts';
import { hitsBySentence, type Findings, type Question } from '../../app/search/matching/find.ts';
import type { Matcher } from '../../app/search/matching/matcher.ts';
import { SearchThread } from '../../app/search/thread/search-thread.ts';
import { asWritten, shownSentence, type Layers } from '../../app/search/thread/shown.ts';
import type { Source } from '../../app/services/files/reading.ts';
import type { Project } from '../../app/services/project/project.ts';
import { corpusIds, readCorpus } from '../../app/store/corpora.ts';
import { ProjectError } from '../../app/store/errors.ts';
import { selectSentences } from '../../app/store/listing.ts';
import { readRawSentences } from '../../app/store/search.ts';
import { batchesOf } from '../../app/store/slices.ts';
import { commentValue, sentenceText } from '../../app/treebank/sentence.ts';

const SENTENCES_AT_ONCE = 1000;
const SQLITE_HEADER = 'SQLite format 3\0';

export type LocatedMatch = Omit<Match, 'sentenceId'> & { where: { line: number } | { corpus: string } };

/** Sentences, and where each is from. */
export interface Batch {
  sentences: Layers[];
  locate(place: number): Pick<LocatedMatch, 'position' | 'where'>;
}

/** The answer for a batch. */
export interface Part {
  findings: Findings;
  matches: LocatedMatch[];
}

export interface Search {
  matcher: Matcher;
  signal: AbortSignal;
  /** Asked anew for each batch, since the limit shrinks. */
  question(): Question;
}

/** A pipe is never looked into, since that would use up its first bytes. */
export async function isProject(path: string): Promise<boolean> {
  if (/\.espalier$/i.test(path)) return true;
  try {
    if (!(await stat(path)).isFile()) return false;
    const file = await open(path);
    const { buffer } = await file.read(Buffer.alloc(SQLITE_HEADER.length)).finally(() => file.close());
    return buffer.toString() === SQLITE_HEADER;
  } catch {
    return false; // Reading it as a treebank will say what is wrong.
  }
}

export async function* searchBatches(
  batches: AsyncIterable<Batch>,
  { matcher, signal, question }: Search,
): AsyncGenerator<Part> {
  const thread = new SearchThread();
  for await (const { sentences, locate } of batches) {
    const findings = await thread.call(signal, (index) => index.findIn(sentences, question()));
    const matches = [...hitsBySentence(findings, matcher)].flatMap(({ place, matches }) => {
      const sentence = shownSentence(sentences[place]);
      const heading = { ...locate(place), name: commentValue(sentence, 'sent_id'), text: sentenceText(sentence) };
      return describeMatches(sentence, matches, matcher).map((match) => ({ ...heading, ...match }));
    });
    yield { findings, matches };
  }
}

export async function* fileBatches(source: Source): AsyncGenerator<Batch> {
  let passed = 0;
  for await (const batch of source) {
    yield {
      sentences: batch.map(({ sentence }) => asWritten(sentence)),
      locate: (place) => ({ position: passed + place + 1, where: { line: batch[place].line } }),
    };
    passed += batch.length;
  }
}

/** Without a name, every corpus. */
export async function* projectBatches({ db, path }: Project, name: string | undefined): AsyncGenerator<Batch> {
  const corpora = corpusIds(db).map((id) => readCorpus(db, id));
  const chosen = corpora.filter((corpus) => name === undefined || corpus.name === name.normalize());
  if (name !== undefined && chosen.length === 0) {
    const names = corpora.map((corpus) => `“${corpus.name}”`).join(', ') || 'none';
    throw new ProjectError(`${path} has no corpus “${name}”. It has ${names}.`);
  }
  for (const { id, name: corpus, structure } of chosen) {
    let passed = 0;
    for await (const ids of batchesOf(await selectSentences(db, id, {}), SENTENCES_AT_ONCE)) {
      const sentences = readRawSentences(db, structure, ids);
      yield { sentences, locate: (place) => ({ position: passed + place + 1, where: { corpus } }) };
      passed += sentences.length;
    }
  }
}
