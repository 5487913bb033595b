import { once } from 'node:events';
import type { JobView } from '../../api/views.ts';

/** What long work is given, to be stopped by and to tell how far it is. */
export interface Job {
  signal: AbortSignal;
  report(stage: string, fraction: number | null): void;
}

interface Entry {
  view: JobView;
  controller: AbortController;
  ended: Promise<unknown>;
}

let lastJobId = 0;

/** Imports and exports start at once. Runs and refreshes take turns on the engine. */
export class Jobs {
  readonly #entries = new Set<Entry>();
  readonly #onChange: (jobs: JobView[]) => void;
  readonly #closing = new AbortController();
  #engineFree: Promise<unknown> = Promise.resolve();

  constructor(onChange: (jobs: JobView[]) => void) {
    this.#onChange = onChange;
  }

  /** Aborted when the project begins to close. */
  get closing(): AbortSignal {
    return this.#closing.signal;
  }

  get closed(): boolean {
    return this.closing.aborted;
  }

  list(): JobView[] {
    return [...this.#entries].map(({ view }) => ({ ...view }));
  }

  /** `work` is called even for a job that is stopped while it waits, so that it can record that. */
  start<Result>(
    subject: Pick<JobView, 'kind' | 'corpusId' | 'runId'>,
    work: (job: Job) => Promise<Result>,
  ): Promise<Result> {
    const view: JobView = { ...subject, id: ++lastJobId, state: 'queued', stage: 'Waiting', fraction: null };
    const entry: Entry = { view, controller: new AbortController(), ended: Promise.resolve() };
    const needsEngine = subject.kind === 'run' || subject.kind === 'refresh';
    const result = this.#perform(entry, needsEngine ? this.#engineFree : null, work);
    entry.ended = result.catch(() => undefined);
    if (needsEngine) this.#engineFree = this.#engineFree.then(() => entry.ended);
    this.#entries.add(entry);
    if (this.closed) void this.stop((job) => job === view);
    this.#onChange(this.list());
    return result;
  }

  /** Resolves when the jobs that match have ended. */
  async stop(matches: (job: JobView) => boolean): Promise<void> {
    const entries = [...this.#entries].filter(({ view }) => matches(view));
    for (const { view, controller } of entries) controller.abort(new Error(`The ${view.kind} was stopped.`));
    await Promise.all(entries.map(({ ended }) => ended));
  }

  close(): Promise<void> {
    this.#closing.abort();
    return this.stop(() => true);
  }

  async #perform<Result>(
    entry: Entry,
    turn: Promise<unknown> | null,
    work: (job: Job) => Promise<Result>,
  ): Promise<Result> {
    const { signal } = entry.controller;
    const report = (stage: string, fraction: number | null): void => {
      Object.assign(entry.view, { state: 'running', stage, fraction });
      this.#onChange(this.list());
    };
    try {
      await Promise.race([turn, once(signal, 'abort')]);
      return await work({ signal, report });
    } finally {
      this.#entries.delete(entry);
      this.#onChange(this.list());
    }
  }
}
