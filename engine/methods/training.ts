import { hasWholeTrees } from '../constituency/grammar/examples.ts';
import { sentenceCount } from '../corpus/corpus.ts';
import { encodeModel } from '../model/file.ts';
import type { AnyModel } from '../model/model.ts';
import { SettingError } from '../process/errors.ts';
import type { Job } from '../process/job.ts';
import type { Learned, LearningData, Method } from './definition.ts';
import { learnDependencies } from './dependency-training.ts';
import type { CandidateSummary, Settings, TracePoint, TrainRequest, TrainResult } from './method.ts';
import { findMethod } from './registry.ts';
import { listTrials } from './request.ts';
import { judge, scoreOnTrees, withoutHeldOut } from './selection.ts';
import { runSweep } from './sweep.ts';

/** Answers a whole request within one job. */
export function runTraining(request: TrainRequest, job: Job): Promise<TrainResult> {
  return runSweep(
    { train: (trial, { onProgress = job.report }) => trainTrial(trial, { ...job, report: onProgress }) },
    request,
    null,
    { onProgress: job.report },
  );
}

/** Trains with one value for each setting, and keeps the first best of the method's stages. */
async function trainTrial(request: TrainRequest, job: Job): Promise<TrainResult> {
  const started = performance.now();
  const { trees, selection, oracle, dictionary = trees, negatives, startModel, seed } = request;
  const method = findMethod(request.method);
  const [{ settings }] = listTrials(method, request.settings);
  // A judge holds out its own sentences.
  const isJudge = method.family === 'judging';
  if (isJudge && (startModel || oracle))
    throw new SettingError(`The method ${method.id} takes neither a start model nor oracle trees.`);
  const hasSelection = sentenceCount(selection) > 0;
  const holdOut = hasSelection || isJudge ? null : (request.holdOut ?? null);
  const wholeText = sentenceCount(request.text) ? request.text : trees;
  const text = holdOut === null ? wholeText : withoutHeldOut(wholeText);
  const data = { text, trees, dictionary, negatives, startModel, seed, ...(isJudge && hasSelection && { selection }) };

  const trace: TracePoint[] = [];
  const outcome = await learn(method, data, settings, tracing(job, trace));
  for (const point of outcome.trace ?? []) trace.push({ ...point, iteration: trace.length + 1 });
  const objectives = trace.map(({ phase, objective }) => ({ phase, objective }));

  const judged = isJudge || hasSelection || holdOut !== null;
  const candidates: CandidateSummary[] = [];
  let winner: { summary: CandidateSummary; model: AnyModel } | undefined;
  for (const stage of judged || oracle ? outcome.stages : outcome.stages.slice(-1)) {
    job.checkStop();
    if ('beaten' in stage) {
      candidates.push({ settings: stage.settings, ...stage.beaten, chosen: false });
      continue;
    }
    const origin = { settings: { ...settings, ...stage.settings }, seed, holdOut, objectives };
    const model = { method: method.id, origin, ...(await stage.finish()) };
    const summary: CandidateSummary = {
      settings: stage.settings,
      ...(await judge(model, { selection, text: wholeText }, job)),
      ...(oracle && { oracle: await scoreOnTrees(model, oracle, job) }),
      chosen: false,
    };
    candidates.push(summary);
    if (!winner || !judged || Number(summary.score) > Number(winner.summary.score)) winner = { summary, model };
  }
  if (!winner) throw new Error(`The method ${method.id} made no model.`);
  winner.summary.chosen = true;
  return {
    model: encodeModel(winner.model),
    method: method.id,
    settings: winner.model.origin.settings,
    sentences: outcome.sentences,
    words: outcome.words,
    seconds: (performance.now() - started) / 1000,
    trace,
    candidates,
    doubts: outcome.doubts ?? [],
  };
}

function learn(method: Method, data: LearningData, settings: Settings, job: Job): Promise<Learned> {
  const { train } = method;
  if (method.learn && (!train || hasWholeTrees(data.trees))) return method.learn(data, settings, job);
  if (train) return learnDependencies({ ...method, train }, data, settings, job);
  throw new Error(`The method ${method.id} cannot learn.`);
}

/** Records a trial's points, numbered on through its stages. */
function tracing(job: Job, trace: TracePoint[]): Job {
  return {
    ...job,
    report({ stage, fraction, point }) {
      if (point) trace.push({ ...point, iteration: trace.length + 1 });
      job.report({ stage, fraction, point: point && trace.at(-1) });
    },
  };
}
