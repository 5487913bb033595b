import type { Reading } from '../../app/services/files/reading.ts';
import { readNegatives } from '../../app/services/runs/negatives.ts';
import { readTrainingFiles } from '../../app/services/runs/train-files.ts';
import type { TrainingData } from '../../app/services/runs/training-data.ts';
import type { SettingChoices } from '../../engine/methods/method.ts';
import { inputFile, readInput, readOptionsOf, skipped, type ReadFlags } from './input.ts';
import type { Terminal } from './terminal.ts';

/** What `train` and `select` both read. */
export interface DataFlags extends ReadFlags {
  text?: string[];
  trees?: string[];
  select?: string[];
  oracle?: string[];
  negatives?: string[];
  threads?: number;
  json?: boolean;
  output?: string;
}

export interface TrainFlags extends DataFlags {
  method: string;
  dictionary?: string;
  fromModel?: string;
  set?: SettingChoices;
  holdOut?: number;
  checkpoint?: string;
  printCommands?: string;
  seed: number;
}

export function dataPaths({ text = [], trees = [], select = [], oracle = [], negatives = [] }: DataFlags): string[] {
  return [...text, ...trees, ...select, ...oracle, ...negatives];
}

export function readData(flags: DataFlags, method: string, terminal: Terminal): Promise<TrainingData> {
  const { text, trees = [], select = [], oracle = [], negatives } = flags;
  return readTrainingFiles({
    text: text ? readInput(text, flags, terminal) : null,
    training: readInput(trees, flags, terminal),
    selection: readInput(select, flags, terminal),
    oracle: readInput(oracle, flags, terminal),
    negatives: negatives ? (knownForms) => readBadSentences(negatives, knownForms, flags, terminal) : null,
    method,
    warn: (problem) => terminal.warn([problem]),
  });
}

async function readBadSentences(
  paths: string[],
  knownForms: string[],
  flags: ReadFlags,
  terminal: Terminal,
): Promise<string[][]> {
  const reading: Reading = {
    options: readOptionsOf(flags),
    skipUnreadable: flags.skipUnreadable ?? false,
    onProblem: (kind, problem) => terminal.warn([kind === 'error' ? skipped(problem) : problem]),
  };
  return (await Array.fromAsync(paths, (path) => readNegatives(inputFile(path), knownForms, reading, terminal))).flat();
}
