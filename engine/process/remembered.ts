import { createHash } from 'node:crypto';
import type { Corpus } from '../corpus/corpus.ts';

/** The last result of some work that is always the same for one key, so that the next run need not repeat it. */
export class Remembered<Value> {
  #last: { key: string; value: Value } | undefined;

  async get(key: string, work: () => Promise<Value>): Promise<Value> {
    if (this.#last?.key === key) return this.#last.value;
    const value = await work();
    this.#last = { key, value };
    return value;
  }
}

export function digest(...pieces: (string | Int32Array | Uint8Array)[]): string {
  const hash = createHash('sha256');
  for (const piece of pieces) hash.update(`${piece.length} `).update(piece);
  return hash.digest('hex');
}

export function digestCorpus({ strings, starts, cells }: Corpus): string {
  return digest(JSON.stringify(strings), starts, cells);
}
