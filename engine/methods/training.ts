import { hasWholeTrees } from '../constituency/grammar/examples.ts';
import { sentenceCount } from '../corpus/corpus.ts';
import { encodeModel } from '../model/file.ts';
import type { AnyModel } from '../model/model.ts';
import { SettingError } from '../process/errors.ts';
import type { Job } from '../process/job.ts';
import type { Learned, LearningData, Method } from './definition.ts';
import { dependencyLearner, type Learner } from './dependency-training.ts';
import type { CandidateSummary, Settings, TracePoint, TrainRequest, TrainResult } from './method.ts';
import { findMethod } from './registry.ts';
import { checkRequest, heldOutLength, listTrials } from './request.ts';
import { judge, scoreOnTrees, withoutHeldOut } from './selection.ts';

interface Winner {
  summary: CandidateSummary;
  model: AnyModel;
  outcome: Learned;
  trace: TracePoint[];
}

/** Trains with each combination of settings, and keeps the first best of all their stages. */
export async function runTraining(request: TrainRequest, job: Job): Promise<TrainResult> {
  const started = performance.now();
  const { selection, oracle, dictionary = request.trees } = request;
  const counts = {
    text: sentenceCount(request.text),
    trees: sentenceCount(request.trees),
    selection: sentenceCount(selection),
  };
  checkRequest(request.method, request.settings, counts);
  const method = findMethod(request.method);
  const trials = listTrials(method, request.settings);
  // A judge holds out its own sentences.
  const isJudge = method.family === 'judging';
  if (isJudge && (request.startModel || oracle))
    throw new SettingError(`The method ${method.id} takes neither a start model nor oracle trees.`);
  const holdOut =
    counts.selection || isJudge ? null : (request.holdOut ?? (trials.length > 1 ? heldOutLength(trials) : null));
  const wholeText = counts.text ? request.text : request.trees;
  const text = holdOut === null ? wholeText : withoutHeldOut(wholeText);
  const { trees, negatives, startModel } = request;
  const data = {
    text,
    trees,
    dictionary,
    negatives,
    startModel,
    ...(isJudge && counts.selection > 0 && { selection }),
  };
  const learn = await learnerFor(method, data, job);

  const candidates: CandidateSummary[] = [];
  let winner: Winner | undefined;
  for (const { settings, swept, seedOffset } of trials) {
    const seed = request.seed + seedOffset;
    const trace: TracePoint[] = [];
    const outcome = await learn(settings, seed, tracing(job, trace, swept));
    for (const point of outcome.trace ?? []) trace.push({ ...point, iteration: trace.length + 1 });
    const objectives = trace.map(({ phase, objective }) => ({ phase, objective }));
    const judged = isJudge || counts.selection > 0 || holdOut !== null;
    for (const stage of judged || oracle ? outcome.stages : outcome.stages.slice(-1)) {
      job.checkStop();
      if ('beaten' in stage) {
        candidates.push({ settings: { ...swept, ...stage.settings }, ...stage.beaten, chosen: false });
        continue;
      }
      const origin = { settings: { ...settings, ...stage.settings }, seed, holdOut, objectives };
      const model = { method: method.id, origin, ...(await stage.finish()) };
      const summary: CandidateSummary = {
        settings: { ...swept, ...stage.settings },
        ...(await judge(model, { selection, text: wholeText }, job)),
        ...(oracle && { oracle: await scoreOnTrees(model, oracle, job) }),
        chosen: false,
      };
      candidates.push(summary);
      if (!winner || !judged || Number(summary.score) > Number(winner.summary.score))
        winner = { summary, model, outcome, trace };
    }
  }
  if (!winner) throw new Error(`The method ${method.id} made no model.`);
  winner.summary.chosen = true;
  const { model, outcome, trace } = winner;
  return {
    model: encodeModel(model),
    method: method.id,
    settings: model.origin.settings,
    sentences: outcome.sentences,
    words: outcome.words,
    seconds: (performance.now() - started) / 1000,
    trace,
    candidates,
    doubts: outcome.doubts ?? [],
  };
}

async function learnerFor(method: Method, data: Omit<LearningData, 'seed'>, job: Job): Promise<Learner> {
  const { train, learn } = method;
  if (learn && (!train || hasWholeTrees(data.trees)))
    return (settings, seed, own) => learn({ ...data, seed }, settings, own);
  if (train) return dependencyLearner({ ...method, train }, data, job);
  throw new Error(`The method ${method.id} cannot learn.`);
}

/** Records a trial's points, numbered on through its stages, and names the trial in what it reports. */
function tracing(job: Job, trace: TracePoint[], swept: Settings): Job {
  const named = (name: string): string =>
    [name, ...Object.entries(swept).map(([key, value]) => `${key}=${value}`)].join(', ');
  return {
    ...job,
    report({ stage, fraction, point }) {
      if (point) trace.push({ ...point, iteration: trace.length + 1 });
      job.report({
        stage: named(stage),
        fraction,
        point: point && { ...point, iteration: trace.length, phase: named(point.phase) },
      });
    },
  };
}
