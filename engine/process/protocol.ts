import type { PhraseDecoding } from '../constituency/bracketer.ts';
import type { Advice, PackedAnnotations } from '../corpus/annotation.ts';
import type { Bracketing, PhraseAnnotation } from '../corpus/brackets.ts';
import type { Corpus, Tokens } from '../corpus/corpus.ts';
import type { Outline, Verdict } from '../language/judge.ts';
import type { JudgeMeasure } from '../language/tasks.ts';
import type { Judgement, Progress, TrainRequest, TrainResult } from '../methods/method.ts';
import type { JudgingData } from '../methods/selection.ts';
import type { ModelDescription } from '../model/description.ts';
import type { Settled } from './errors.ts';
import type { CorpusPiece } from './pieces.ts';

/** What the engine process answers. A call that names a model answers null if it does not hold that model. */
export interface EngineFunctions {
  prepare(threads: number): void;
  /** Part of a large corpus of the job, whose request then has no cells for it. */
  takePiece(jobId: number, piece: CorpusPiece): void;
  train(jobId: number, request: TrainRequest, threads: number): Promise<Settled<TrainResult>>;
  stop(jobId: number): void;
  loadModel(key: string, bytes: Uint8Array): void;
  advise(key: string, sentence: Tokens): Promise<Settled<Advice> | null>;
  bracket(key: string, sentence: Tokens, pins: Bracketing | null): Promise<Settled<PhraseAnnotation> | null>;
  bracketAll(
    key: string,
    corpus: Corpus,
    decoding: PhraseDecoding,
    threads: number,
  ): Promise<Settled<PhraseAnnotation[]> | null>;
  score(key: string, corpus: Corpus, measure: JudgeMeasure, threads: number): Promise<Settled<number[]> | null>;
  explain(key: string, sentence: Tokens): Promise<Settled<Verdict> | null>;
  outline(key: string): Promise<Settled<Outline> | null>;
  sample(key: string, count: number, seed: number): Promise<Settled<string[]> | null>;
  describe(key: string): Promise<Settled<ModelDescription> | null>;
  judge(key: string, data: JudgingData, threads: number): Promise<Settled<Judgement> | null>;
  annotate(key: string, corpus: Corpus, threads: number): Promise<Settled<PackedAnnotations[]> | null>;
}

export interface OwnerFunctions {
  progress(jobId: number, progress: Progress): void;
}
