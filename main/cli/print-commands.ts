import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { prepareTrialFolder, trialPath } from '../../app/services/runs/checkpoint-folder.ts';
import { quoteCommand, recipeOptions } from '../../app/services/runs/command-lines.ts';
import { planTrials } from '../../engine/methods/sweep.ts';
import { print } from './output.ts';
import { UsageError } from './status.ts';
import { counted } from './terminal.ts';
import type { TrainFlags } from './training-flags.ts';

/** One line for each trial of a sweep, to be run anywhere and in any order. */
export async function printCommands(flags: TrainFlags, folder: string): Promise<void> {
  const {
    method,
    set = {},
    seed,
    holdOut,
    text,
    trees,
    select,
    oracle,
    negatives,
    dictionary,
    fromModel,
    threads = 1,
  } = flags;
  const { from, encoding, sentences, words, language, headRules, skipUnreadable } = flags;
  const columns =
    flags.columns &&
    Object.entries(flags.columns)
      .map((pair) => pair.join('='))
      .join();
  const data = [
    ...optionsOf({ text, trees, select, oracle, negatives, 'head-rules': headRules }, asArgument),
    ...optionsOf({ from, encoding, sentences, words, language, columns }, String),
    ...(skipUnreadable ? ['--skip-unreadable'] : []),
  ];
  const sources = [...data, ...optionsOf({ dictionary, 'from-model': fromModel }, asArgument)];
  const program = findProgram();
  const lines = planTrials({ method, settings: set, seed, holdOut }).map((trial, index) => {
    const limits = optionsOf({ 'hold-out': trial.holdOut?.toString(), threads: `${threads}` }, String);
    const output = ['-o', asArgument(trialPath(folder, index, 'model'))];
    const recipe = recipeOptions(method, trial.settings, trial.seed);
    return `${quoteCommand([...program, 'train', ...recipe, ...sources, ...limits, ...output])}\n`;
  });
  if (await prepareTrialFolder(folder))
    console.error(`warning: ${folder}: trials of an earlier sweep are here; remove them, or they may be selected too`);
  await print(lines.join(''));
  const models = `${quoteCommand([asArgument(join(folder, 'trial-'))])}*.model`;
  const choose = [quoteCommand([...program, 'select']), models, quoteCommand([...data, '-o', 'best.model'])];
  console.error(`${counted(lines.length, 'command')}. When all have ended, choose with:\n${choose.join(' ')}`);
}

function optionsOf(values: Record<string, string | string[] | undefined>, write: (value: string) => string): string[] {
  return Object.entries(values).flatMap(([name, value]) =>
    value === undefined ? [] : [`--${name}`, ...[value].flat().map(write)],
  );
}

function asArgument(path: string): string {
  if (path === '-') throw new UsageError('Printed commands cannot share standard input (-). Name a file.');
  if (/[\r\n]/.test(path)) throw new UsageError('A name with a line break does not fit a command of one line.');
  return path.startsWith('-') ? `./${path}` : path;
}

/** By its name where the shell will find it, and else as it was started now. */
function findProgram(): string[] {
  // npm and npx put folders on the path for one command only.
  const lasting = (process.env.PATH ?? '').split(delimiter).filter((folder) => !folder.includes('node_modules'));
  return lasting.some((folder) => existsSync(join(folder, 'espalier')))
    ? ['espalier']
    : [process.execPath, process.argv[1]];
}
