import { accessSync, constants, realpathSync, rmSync, statSync, type BigIntStats } from 'node:fs';
import type { Fault } from './errors.ts';

/** Notices what other programs do to an open project. SQLite would go on writing to a file that has been deleted. */
export class FileWatch {
  readonly #path: string;
  readonly #writable: boolean;
  #known: BigIntStats;

  constructor(path: string) {
    this.#path = realpathSync(path);
    this.#writable = isWritable(this.#path);
    this.#known = statSync(this.#path, { bigint: true });
  }

  /** While the project is `shared` with another connection, a new time stamp proves nothing. */
  look(shared: () => boolean): Fault | null {
    const now = statusOf(this.#path);
    if (!now) return 'missing';
    if (!this.#isSame(now)) return 'replaced';
    if (!this.#writable) return 'read-only';
    if (!statusOf(`${this.#path}-wal`)) return 'altered';
    const written = now.mtimeNs !== this.#known.mtimeNs || now.size !== this.#known.size;
    return written && !shared() ? 'altered' : null;
  }

  noteOwnWrite(): void {
    const now = statusOf(this.#path);
    if (now && this.#isSame(now)) this.#known = now;
  }

  /** After closing. SQLite leaves its two files behind if the project has gone, or if they are read-only as it is. */
  clearLeftovers(): void {
    const [now, log] = [statusOf(this.#path), statusOf(`${this.#path}-wal`)];
    const readOnly = log && !(Number(log.mode) & constants.S_IWUSR);
    if (log?.size !== 0n || (now && this.#isSame(now) && !readOnly)) return;
    try {
      for (const suffix of ['-wal', '-shm']) rmSync(this.#path + suffix, { force: true });
    } catch {
      // They are empty, and do no harm.
    }
  }

  #isSame({ dev, ino }: BigIntStats): boolean {
    return dev === this.#known.dev && ino === this.#known.ino;
  }
}

function statusOf(path: string): BigIntStats | null {
  try {
    return statSync(path, { bigint: true });
  } catch {
    return null;
  }
}

function isWritable(path: string): boolean {
  try {
    accessSync(path, constants.W_OK);
    return true;
  } catch {
    return false;
  }
}
