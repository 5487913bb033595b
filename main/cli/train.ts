import { writeAtomically } from '../../app/formats/write.ts';
import { openCheckpointFolder } from '../../app/services/runs/checkpoint-folder.ts';
import { checkTakesDictionary, packDictionary, readDictionary } from '../../app/services/runs/dictionary.ts';
import { checkTakesNegatives } from '../../app/services/runs/negatives.ts';
import type { TrainRequest } from '../../engine/methods/method.ts';
import { checkRequest } from '../../engine/methods/request.ts';
import { planTrials, runSweep, type SweepResult } from '../../engine/methods/sweep.ts';
import type { Engine } from '../../engine/process/engine.ts';
import { TrainingError } from '../../engine/process/errors.ts';
import { describeChoice } from './choice.ts';
import { withEngine } from './engine.ts';
import { inputFile, readOptionsOf, requireOneStandardInput, withModelFile } from './input.ts';
import { deliver, printJson } from './output.ts';
import { printCommands } from './print-commands.ts';
import { UsageError } from './status.ts';
import { counted, Terminal } from './terminal.ts';
import { dataPaths, readData, type TrainFlags } from './training-flags.ts';

export function runTrain(flags: TrainFlags): Promise<void> {
  checkUsage(flags);
  if (flags.printCommands !== undefined) return printCommands(flags, flags.printCommands);
  return Terminal.run(async (terminal) => {
    const results: SweepResult[] = [];
    // Trained once the output is open, so that a mistyped folder is noticed before the wait.
    async function* model(): AsyncGenerator<Uint8Array> {
      const start = (startModel: Uint8Array | null): Promise<SweepResult> =>
        withEngine(flags.threads, terminal, (engine) => train(engine, flags, startModel, terminal));
      results.push(await (flags.fromModel === undefined ? start(null) : withModelFile(flags.fromModel, start)));
      yield results[0].model;
    }
    await deliver(flags.output, terminal, (path) => writeAtomically(path, model()));
    const { method, settings, seed, sentences, words, seconds, trace, candidates } = results[0];
    const data = `${counted(sentences, 'sentence')} (${counted(words, 'word')})`;
    terminal.say([`Trained ${method} on ${data} in ${seconds.toFixed(1)} s.`, ...describeChoice(candidates)].join(' '));
    if (flags.json) await printJson({ method, settings, seed, sentences, words, seconds, trace, candidates });
  });
}

/** Before any file is read. */
function checkUsage(flags: TrainFlags): void {
  const { method, set = {}, text = [], trees = [], select = [], dictionary, output, json } = flags;
  requireOneStandardInput(dataPaths(flags));
  if (output === undefined && flags.printCommands === undefined)
    throw new UsageError('Name the model file to write, with -o.');
  if (json && output === '-') throw new UsageError('The model and the JSON cannot both go to standard output.');
  if (dictionary === '-') throw new UsageError('The dictionary must be a file, not standard input.');
  if (dictionary !== undefined) checkTakesDictionary(method);
  if (flags.negatives) checkTakesNegatives(method);
  try {
    const plenty = (files: string[]): number => (files.length > 0 ? Infinity : 0);
    checkRequest(method, set, { text: plenty([...text, ...trees]), trees: plenty(trees), selection: plenty(select) });
  } catch (error) {
    throw error instanceof TrainingError ? new UsageError(`${error.message} See --text, --trees and --select.`) : error;
  }
}

async function train(
  engine: Engine,
  flags: TrainFlags,
  startModel: Uint8Array | null,
  terminal: Terminal,
): Promise<SweepResult> {
  const { method, set: settings = {}, seed, holdOut } = flags;
  engine.prepare();
  const data = await readData(flags, method, terminal);
  const request: TrainRequest = { method, settings, seed, holdOut, startModel, ...data };
  if (flags.dictionary !== undefined) {
    const file = inputFile(flags.dictionary);
    request.dictionary = packDictionary(
      await readDictionary(file, readOptionsOf(flags), (one) => terminal.warn([one])),
    );
  }
  const checkpoint = flags.checkpoint === undefined ? null : await openCheckpointFolder(flags.checkpoint, request);
  const trials = planTrials(request);
  const finished = trials.filter((_, index) => checkpoint?.read(index)).length;
  if (finished > 0) terminal.say(`Going on after ${finished} of ${counted(trials.length, 'trial')}.`);
  return runSweep(engine, request, checkpoint, {
    signal: terminal.signal,
    onProgress: ({ stage, fraction }) => terminal.report(stage, fraction),
  });
}
