import { availableParallelism } from 'node:os';
import { createBirpc, type BirpcReturn } from 'birpc';
import type { PhraseDecoding } from '../constituency/bracketer.ts';
import { unpackAnnotations, type Advice, type Annotation } from '../corpus/annotation.ts';
import type { Bracketing, PhraseAnnotation } from '../corpus/brackets.ts';
import type { Corpus, Tokens } from '../corpus/corpus.ts';
import type { Outline, Verdict } from '../language/judge.ts';
import type { Judgement, TrainOptions, TrainRequest, TrainResult } from '../methods/method.ts';
import type { JudgingData } from '../methods/selection.ts';
import type { ModelDescription } from '../model/description.ts';
import { EngineDiedError, unwrap, type Settled } from './errors.ts';
import type { EngineLauncher, EngineProcess } from './launcher.ts';
import { sendPieces } from './pieces.ts';
import type { EngineFunctions, OwnerFunctions } from './protocol.ts';

/** A model that is read only if the engine does not hold its key. */
export interface ModelSource {
  key: string;
  read(): Uint8Array;
}

type Line = BirpcReturn<EngineFunctions, OwnerFunctions>;

/** Each thread holds its own models and charts, so beyond this more threads mostly cost memory. */
const MOST_DEFAULT_THREADS = 8;

/** The handle on the engine process. It starts when first needed, and again after it has died. */
export class Engine {
  readonly #launch: EngineLauncher;
  readonly #threads: number;
  readonly #progressListeners = new Map<number, TrainOptions['onProgress']>();
  #running: { process: EngineProcess; line: Line; exited: Promise<void> } | null = null;
  #closed = false;
  #lastJobId = 0;

  constructor(launch: EngineLauncher, threads = Math.min(availableParallelism(), MOST_DEFAULT_THREADS)) {
    this.#launch = launch;
    this.#threads = threads;
  }

  /** Starts the process and its threads now, so that they load while the caller reads its data. */
  prepare(): void {
    this.#line()
      .prepare(this.#threads)
      .catch(() => undefined);
  }

  async train(request: TrainRequest, { signal, onProgress }: TrainOptions = {}): Promise<TrainResult> {
    signal?.throwIfAborted();
    const line = this.#line();
    const jobId = ++this.#lastJobId;
    const stop = (): void => void line.stop(jobId).catch(() => undefined);
    signal?.addEventListener('abort', stop);
    this.#progressListeners.set(jobId, onProgress);
    try {
      const rest = await sendPieces(request, (piece) => {
        signal?.throwIfAborted();
        return line.takePiece(jobId, piece);
      });
      signal?.throwIfAborted();
      return unwrap(await line.train(jobId, rest, this.#threads));
    } finally {
      signal?.removeEventListener('abort', stop);
      this.#progressListeners.delete(jobId);
      signal?.throwIfAborted();
    }
  }

  /** Answered on the engine's main thread, which never waits for a job. */
  advise(model: ModelSource, sentence: Tokens): Promise<Advice> {
    return this.#withModel(model, (line) => line.advise(model.key, sentence));
  }

  async annotate(model: ModelSource, corpus: Corpus): Promise<Annotation[]> {
    const shards = await this.#withModel(model, (line) => line.annotate(model.key, corpus, this.#threads));
    return shards.flatMap(unpackAnnotations);
  }

  /** As `advise`, for phrases. A dependency model serves too: its brackets come from its dependencies. */
  bracket(model: ModelSource, sentence: Tokens, pins: Bracketing | null): Promise<PhraseAnnotation> {
    return this.#withModel(model, (line) => line.bracket(model.key, sentence, pins));
  }

  /** The corpus's tags and bracketings are pins. */
  bracketAll(model: ModelSource, corpus: Corpus, decoding: PhraseDecoding = 'max-rule'): Promise<PhraseAnnotation[]> {
    return this.#withModel(model, (line) => line.bracketAll(model.key, corpus, decoding, this.#threads));
  }

  /** By a judging model: a log-probability or a margin. The higher, the more like the language. */
  score(model: ModelSource, corpus: Corpus): Promise<number[]> {
    return this.#withModel(model, (line) => line.score(model.key, corpus, 'score', this.#threads));
  }

  /** The higher, the odder, whatever the length. */
  oddness(model: ModelSource, corpus: Corpus): Promise<number[]> {
    return this.#withModel(model, (line) => line.score(model.key, corpus, 'oddness', this.#threads));
  }

  /** Answered on the main thread, as `advise` is. */
  explain(model: ModelSource, sentence: Tokens): Promise<Verdict> {
    return this.#withModel(model, (line) => line.explain(model.key, sentence));
  }

  outline(model: ModelSource): Promise<Outline> {
    return this.#withModel(model, (line) => line.outline(model.key));
  }

  sample(model: ModelSource, count: number, seed: number): Promise<string[]> {
    return this.#withModel(model, (line) => line.sample(model.key, count, seed));
  }

  describe(model: ModelSource): Promise<ModelDescription> {
    return this.#withModel(model, (line) => line.describe(model.key));
  }

  /** Scores a model as the run that made it would have. */
  judge(model: ModelSource, data: JudgingData): Promise<Judgement> {
    return this.#withModel(model, (line) => line.judge(model.key, data, this.#threads));
  }

  async close(): Promise<void> {
    this.#closed = true;
    this.#running?.process.kill();
    await this.#running?.exited;
  }

  async #withModel<Value>(model: ModelSource, call: (line: Line) => Promise<Settled<Value> | null>): Promise<Value> {
    for (;;) {
      const answer = await call(this.#line());
      if (answer) return unwrap(answer);
      await this.#line().loadModel(model.key, model.read());
    }
  }

  #line(): Line {
    if (this.#closed) throw new EngineDiedError();
    if (this.#running) return this.#running.line;
    const process = this.#launch();
    const line = createBirpc<EngineFunctions, OwnerFunctions>(
      { progress: (jobId, progress) => this.#progressListeners.get(jobId)?.(progress) },
      { post: (message) => process.send(message), on: (listener) => process.onMessage(listener), timeout: -1 },
    );
    const exited = new Promise<void>((resolve) => {
      process.onExit(() => {
        this.#running = null;
        void line.$rejectPendingCalls(({ reject }) => reject(new EngineDiedError()));
        resolve();
      });
    });
    this.#running = { process, line, exited };
    return line;
  }
}
