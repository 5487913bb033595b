import type { CoreEvent } from '../../api/contract.ts';
import type { EventSource } from '../../api/transport.ts';

const INTERVAL_MS = 100;

/** Sends the first event on a subject at once, and from then on only the latest of every tenth of a second. */
export class Events implements EventSource {
  readonly #listeners = new Set<(event: CoreEvent) => void>();
  readonly #held = new Map<string, CoreEvent | null>();
  #project: string | undefined;

  subscribe(listener: (event: CoreEvent) => void): () => void {
    this.#listeners.add(listener);
    return () => this.#listeners.delete(listener);
  }

  emit(event: CoreEvent): void {
    if (event.kind === 'workspace') {
      const project = event.workspace.project?.path;
      // What is held back is about the project that has just gone.
      if (project !== this.#project)
        for (const subject of this.#held.keys()) if (subject !== 'jobs') this.#held.set(subject, null);
      this.#project = project;
      this.#send(event);
      return;
    }
    const subject = event.kind === 'jobs' ? 'jobs' : JSON.stringify(event);
    if (this.#held.has(subject)) {
      this.#held.set(subject, event);
      return;
    }
    this.#held.set(subject, null);
    setTimeout(() => this.#release(subject), INTERVAL_MS).unref();
    this.#send(event);
  }

  #release(subject: string): void {
    const event = this.#held.get(subject);
    this.#held.delete(subject);
    if (event) this.emit(event);
  }

  #send(event: CoreEvent): void {
    for (const listener of this.#listeners) listener(event);
  }
}
