import { readTrainingFiles } from '../../app/services/runs/train-files.ts';
import type { TrainingData } from '../../app/services/runs/training-data.ts';
import type { SettingChoices } from '../../engine/methods/method.ts';
import { readInput, type ReadFlags } from './input.ts';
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
    // Bad sentences cannot be told apart by their punctuation.
    negatives: negatives ? readInput(negatives, { sentences: 'lines', ...flags }, terminal) : null,
    method,
    warn: (problem) => terminal.warn([problem]),
  });
}
