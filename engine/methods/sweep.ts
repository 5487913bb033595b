/** A sweep is a list of trials that are trained one by one, so that each can be kept, or run elsewhere. */
import { sentenceCount } from '../corpus/corpus.ts';
import type { Progress, Settings, TrainOptions, TrainRequest, TrainResult, TrialRecord } from './method.ts';
import { beats, type Contender } from './ranking.ts';
import { findMethod } from './registry.ts';
import { checkRequest, heldOutLength, listTrials } from './request.ts';

type Sweep = Pick<TrainRequest, 'method' | 'settings' | 'seed' | 'holdOut'>;

export interface PlannedTrial extends Sweep {
  /** What sets it apart from the others. */
  swept: Settings;
}

/** Where finished trials wait, in case the sweep is interrupted. */
export interface Checkpoint {
  read(index: number): TrialRecord | null;
  /** Asked only of a trial that was the best when it was written. */
  readModel(index: number): Uint8Array;
  write(index: number, record: TrialRecord, model: Uint8Array, isBest: boolean): Promise<void>;
}

export type SweepResult = TrialRecord & { model: Uint8Array };

export function planTrials({ method, settings: choices, seed, holdOut }: Sweep): PlannedTrial[] {
  const trials = listTrials(findMethod(method), choices);
  const defaults = findMethod(method).settings.parse({});
  const isNotable = ([key, value]: [string, unknown]): boolean => key in choices || value !== defaults[key];
  return trials.map(({ settings, swept, seedOffset }) => ({
    method,
    settings: Object.fromEntries(
      Object.entries(settings)
        .filter(isNotable)
        .map(([key, value]) => [key, [value]]),
    ),
    seed: seed + seedOffset,
    holdOut: holdOut ?? (trials.length > 1 ? heldOutLength(trials) : undefined),
    swept,
  }));
}

export function describeSettings(settings: Settings): string[] {
  return Object.entries(settings).map(([key, value]) => `${key}=${value}`);
}

export async function runSweep(
  trainer: { train(trial: TrainRequest, options: TrainOptions): Promise<TrainResult> },
  request: TrainRequest,
  checkpoint: Checkpoint | null,
  { signal, onProgress }: TrainOptions,
): Promise<SweepResult> {
  const [text, trees, selection] = [request.text, request.trees, request.selection].map(sentenceCount);
  checkRequest(request.method, request.settings, { text, trees, selection });
  const trials = planTrials(request);
  const records: TrialRecord[] = [];
  let best = 0;
  let bestModel: Uint8Array | undefined;
  for (const [index, { swept, ...trial }] of trials.entries()) {
    const named = (name: string): string => [name, ...describeSettings(swept)].join(', ');
    const relay = ({ stage, fraction, point }: Progress): void =>
      onProgress?.({
        stage: trials.length > 1 ? `Trial ${index + 1} of ${trials.length}: ${named(stage)}` : stage,
        fraction: (index + fraction) / trials.length,
        point: point && { ...point, phase: named(point.phase) },
      });
    const train = async (): Promise<{ record: TrialRecord; model?: Uint8Array }> => {
      const result = await trainer.train({ ...request, ...trial }, { signal, onProgress: relay });
      const { model, ...rest } = labelled(result, swept, named);
      return { record: { ...rest, seed: trial.seed }, model };
    };
    const stored = checkpoint?.read(index);
    const { record, model } = stored ? { record: stored } : await train();
    records.push(record);
    if (index === 0 || beats(contenderOf(record), contenderOf(records[best]))) [best, bestModel] = [index, model];
    if (model) await checkpoint?.write(index, record, model, best === index);
  }
  const model = bestModel ?? checkpoint?.readModel(best);
  if (!model) throw new Error('The sweep made no model.');
  const candidates = records.flatMap((record, index) =>
    record.candidates.map((candidate) => ({ ...candidate, chosen: candidate.chosen && index === best })),
  );
  return { ...records[best], model, candidates, seconds: records.reduce((sum, { seconds }) => sum + seconds, 0) };
}

function labelled(result: TrainResult, swept: Settings, named: (name: string) => string): TrainResult {
  return {
    ...result,
    trace: result.trace.map((point) => ({ ...point, phase: named(point.phase) })),
    candidates: result.candidates.map((candidate) => ({ ...candidate, settings: { ...swept, ...candidate.settings } })),
  };
}

function contenderOf(record: TrialRecord): Contender {
  return { ...record, score: record.candidates.find(({ chosen }) => chosen)?.score ?? null };
}
