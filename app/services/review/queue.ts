import type { Tokens } from '../../../engine/corpus/corpus.ts';
import { chooseInformative } from '../../../engine/queue/informative.ts';
import type { Requests } from '../../api/requests.ts';
import type { SentenceRow } from '../../api/views.ts';
import type { Connection } from '../../store/connection.ts';
import { readCorpus } from '../../store/corpora.ts';
import { doubtedTrees } from '../../store/doubts.ts';
import { readRows } from '../../store/listing.ts';
import { latestTrainingTrees, unfinishedInOrder, unflaggedAtRandom, unflaggedInOrder } from '../../store/queues.ts';
import { readRun } from '../../store/runs.ts';
import { readSentence, shownAnalysis } from '../../store/sentences.ts';
import { mapInSlices } from '../../store/slices.ts';
import { pinnedValues, type Structure } from '../../treebank/analysis.ts';
import { partOfSpeech } from '../../treebank/phrases/layer.ts';
import type { Word } from '../../treebank/sentence.ts';
import type { Project } from '../project/project.ts';
import { toTokens } from '../tokens.ts';

const POOL_SIZE = 1000;
/** Candidates are compared with at most so many trees, the latest. */
const MOST_LEARNED = 1000;

type QueueRequest = Requests['reviewQueue'];

interface Candidate {
  id: number;
  runId: number | null;
  tokens: Tokens;
  confidence: number[];
}

/** The informative queue's candidates while this run is active: the sentences that its model parses first. */
export function queuePool(db: Connection, corpusId: number, runId: number): number[] {
  return unflaggedAtRandom(db, corpusId, `pool ${runId} ${readRun(db, runId).seed}`, POOL_SIZE);
}

export async function reviewQueue({ db }: Project, request: QueueRequest): Promise<SentenceRow[]> {
  const skipped = new Set(request.skipped);
  const ids = await offer(db, request, request.limit + skipped.size);
  return readRows(db, [...new Set(ids)].filter((id) => !skipped.has(id)).slice(0, request.limit));
}

async function offer(db: Connection, request: QueueRequest, count: number): Promise<number[]> {
  const { corpusId, after } = request;
  const { activeRunId } = readCorpus(db, corpusId);
  switch (request.order) {
    case 'corpus':
      return unfinishedInOrder(db, corpusId, after, count);
    case 'random':
      return unflaggedAtRandom(db, corpusId, `queue ${request.seed ?? 0}`, count);
    case 'errors':
      return doubtedTrees(db, corpusId, count);
    case 'informative': {
      // Sentences of which no model has an opinion, broken ones among them, come last.
      const chosen = activeRunId === null ? [] : await mostInformative(db, request, activeRunId);
      return [...chosen, ...unflaggedInOrder(db, corpusId, count + chosen.length)];
    }
  }
}

async function mostInformative(db: Connection, request: QueueRequest, runId: number): Promise<number[]> {
  const { corpusId, limit } = request;
  const { structure } = readCorpus(db, corpusId);
  const skipped = new Set(request.skipped);
  const ids = queuePool(db, corpusId, runId).filter((id) => !skipped.has(id));
  const pool = (await mapInSlices(ids, (id) => readCandidate(db, id))).filter((candidate) => candidate !== null);
  // An older model's confidences are on another scale, so they count only until most of the pool is refreshed.
  const fresh = pool.filter((candidate) => candidate.runId === runId);
  const candidates = 2 * fresh.length > pool.length ? fresh : pool;
  const trees = latestTrainingTrees(db, corpusId, MOST_LEARNED);
  const learned = await mapInSlices(trees, (id) => byTag(pinnedValues(readSentence(db, id).analysis), structure));
  return chooseInformative(candidates, learned, limit).map((index) => candidates[index].id);
}

function readCandidate(db: Connection, id: number): Candidate | null {
  const stored = readSentence(db, id);
  if (!stored.suggestion?.confidence) return null;
  const { runId, confidence } = stored.suggestion;
  return { id, runId, confidence, tokens: byTag(shownAnalysis(stored).sentence.words, stored.structure) };
}

/** Sentences are compared by the tags that the editor shows. */
function byTag(words: Word[], structure: Structure): Tokens {
  return toTokens(structure === 'phrases' ? words.map((word) => ({ ...word, upos: partOfSpeech(word) })) : words);
}
