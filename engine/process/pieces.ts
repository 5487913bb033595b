/** One message with a whole large corpus would block its sender, and be copied several times on its way. */
import type { TrainRequest } from '../methods/method.ts';
import { sharedInt32 } from './job.ts';
import { shareCorpus } from './shared-corpus.ts';

const PARTS = ['text', 'trees'] as const;
export const CELLS_IN_A_PIECE = 2 ** 19;

export interface CorpusPiece {
  part: (typeof PARTS)[number];
  cells: Int32Array;
  offset: number;
  total: number;
}

/** Gives what is left of the request to send. */
export async function sendPieces(
  request: TrainRequest,
  send: (piece: CorpusPiece) => Promise<void>,
): Promise<TrainRequest> {
  const rest = { ...request };
  for (const part of PARTS) {
    const { cells } = request[part];
    if (cells.length <= CELLS_IN_A_PIECE) continue;
    for (let offset = 0; offset < cells.length; offset += CELLS_IN_A_PIECE)
      await send({ part, cells: cells.slice(offset, offset + CELLS_IN_A_PIECE), offset, total: cells.length });
    rest[part] = { ...request[part], cells: new Int32Array(0) };
  }
  return rest;
}

/** Puts the pieces of one request together in shared memory. */
export class Assembly {
  readonly #cells: Partial<Record<CorpusPiece['part'], Int32Array>> = {};

  add({ part, cells, offset, total }: CorpusPiece): void {
    (this.#cells[part] ??= new Int32Array(new SharedArrayBuffer(4 * total))).set(cells, offset);
  }

  complete(rest: TrainRequest): TrainRequest {
    const [text, trees] = PARTS.map((part) => {
      const cells = this.#cells[part];
      return cells ? { ...rest[part], starts: sharedInt32(rest[part].starts), cells } : shareCorpus(rest[part]);
    });
    return { ...rest, text, trees };
  }
}
