import type { SentenceName } from '../api/search.ts';
import type { Project } from '../services/project/project.ts';
import type { Connection } from '../store/connection.ts';
import { readCorpus } from '../store/corpora.ts';
import { readRows, selectSentences } from '../store/listing.ts';
import { readRawSentences, readStamps, readWriteMark } from '../store/search.ts';
import { readSentence, type StoredSentence } from '../store/sentences.ts';
import { batchesOf } from '../store/slices.ts';
import type { Variation } from './matching/consistency.ts';
import type { Findings, Question } from './matching/find.ts';
import { SearchThread } from './thread/search-thread.ts';

const SENTENCES_AT_ONCE = 500;
const BATCHES_AHEAD = 32;
const STOPPED = 'The search was stopped.';

/** A corpus whose index is up to date. A `place` counts its sentences from 0. */
export interface IndexedCorpus {
  signal: AbortSignal;
  find(question: Question): Promise<Findings>;
  variations(): Promise<Variation[]>;
  /** Both answer null if the sentence has changed since it was searched. */
  name(place: number): SentenceName | null;
  read(place: number): StoredSentence | null;
}

/** Runs searches in turn on one thread, to which it sends only the sentences that have changed. */
export class Searcher {
  readonly #stamps = new Map<number, string>();
  /** The sentences of the corpus that was searched last, for as long as nothing has been written. */
  #last: { corpusId: number; mark: string; ids: number[] } | null = null;
  #thread: SearchThread | null = null;
  #controller = new AbortController();
  #lastTurn: Promise<unknown> = Promise.resolve();
  #project: Project | null = null;

  use<Result>(project: Project, corpusId: number, work: (corpus: IndexedCorpus) => Promise<Result>): Promise<Result> {
    const { closing } = project.jobs;
    if (this.#project !== project) closing.addEventListener('abort', () => this.#leave());
    this.#project = project;
    // A project that closes waits for its calls, so a search must not outlive it.
    if (closing.aborted) return Promise.reject(new Error(STOPPED));
    const { signal } = this.#controller;
    return this.#inTurn(async () => work(await this.#update(project, corpusId, signal)));
  }

  stop(): void {
    this.#controller.abort(new Error(STOPPED));
    this.#controller = new AbortController();
  }

  #leave(): void {
    this.#project = null;
    this.stop();
    void this.#inTurn(async () => {
      this.#forget();
      if (this.#thread?.ended === false)
        await this.#thread.call(new AbortController().signal, (index) => index.clear());
    });
  }

  #forget(): void {
    this.#stamps.clear();
    this.#last = null;
  }

  #inTurn<Result>(work: () => Promise<Result>): Promise<Result> {
    const result = this.#lastTurn.then(work);
    this.#lastTurn = result.catch(() => undefined);
    return result;
  }

  async #update({ db }: Project, corpusId: number, signal: AbortSignal): Promise<IndexedCorpus> {
    signal.throwIfAborted();
    readCorpus(db, corpusId);
    if (!this.#thread || this.#thread.ended) {
      this.#forget();
      this.#thread = new SearchThread();
    }
    const thread = this.#thread;
    const mark = readWriteMark(db);
    if (this.#last?.corpusId !== corpusId || this.#last.mark !== mark)
      this.#last = { corpusId, mark, ids: await this.#sendChanges(db, corpusId, thread, signal) };
    const { ids } = this.#last;
    const isCurrent = (place: number): boolean => readStamps(db, [ids[place]])[0] === this.#stamps.get(ids[place]);
    return {
      signal,
      find: (question) => thread.call(signal, (index) => index.find(ids, question)),
      variations: () => thread.call(signal, (index) => index.variations(ids)),
      read: (place) => (isCurrent(place) ? readSentence(db, ids[place]) : null),
      name(place) {
        const row = isCurrent(place) && readRows(db, [ids[place]]).at(0);
        return row ? { sentenceId: row.id, position: row.position, name: row.name, text: row.text } : null;
      },
    };
  }

  async #sendChanges(db: Connection, corpusId: number, thread: SearchThread, signal: AbortSignal): Promise<number[]> {
    const ids: number[] = [];
    await thread.call(signal, async (index) => {
      const updates: Promise<void>[] = [];
      for await (const batch of batchesOf(await selectSentences(db, corpusId, {}), SENTENCES_AT_ONCE)) {
        signal.throwIfAborted();
        const stamps = readStamps(db, batch);
        const outdated = batch.filter((id, row) => stamps[row] !== this.#stamps.get(id));
        for (const [row, id] of batch.entries()) this.#stamps.set(id, stamps[row]);
        ids.push(...batch.filter((_, row) => stamps[row] !== '')); // The others have been deleted meanwhile.
        if (outdated.length === 0) continue;
        const update = index.update(readRawSentences(db, readCorpus(db, corpusId).structure, outdated));
        update.catch(() => this.#forget());
        // The next batches are read while the thread works, but never many.
        await updates[updates.push(update) - BATCHES_AHEAD];
      }
      await Promise.all(updates);
    });
    return ids;
  }
}
