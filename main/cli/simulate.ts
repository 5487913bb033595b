import type { QueueOrder } from '../../app/api/requests.ts';
import { simulate, type Rates, type Replay, type Simulation } from '../../app/services/simulation/simulate.ts';
import { CORRECTED } from '../../app/services/simulation/simulated-linguist.ts';
import { withEngine } from './engine.ts';
import { readNamedInput, requireOneStandardInput, type ReadFlags } from './input.ts';
import { print, printJson } from './output.ts';
import { Terminal } from './terminal.ts';

interface SimulateFlags extends Omit<ReadFlags, 'sentences' | 'words'> {
  test?: string;
  sentences?: number;
  words?: number;
  order: QueueOrder;
  raw?: boolean;
  seed: number;
  threads?: number;
  json?: boolean;
}

const DEFAULT_SENTENCES = 200;
const COLUMN = 7;
const SHORT_NAMES: Record<string, string | undefined> = { punctuation: 'punct', brackets: 'brack.' };
const TESTED = {
  dependencies: [
    ['UAS', 'uas'],
    ['LAS', 'las'],
    ['UPOS', 'tags'],
  ],
  phrases: [
    ['F1', 'f1'],
    ['tags', 'tags'],
  ],
} as const;

export async function runSimulate(gold: string, { sentences, words, ...flags }: SimulateFlags): Promise<void> {
  const { test, order, seed, raw = false } = flags;
  requireOneStandardInput([gold, test]);
  const replay = await Terminal.run((terminal) => {
    const simulation: Simulation = {
      gold: readNamedInput(gold, flags, terminal),
      test: test === undefined ? null : readNamedInput(test, flags, terminal),
      sentences: sentences ?? (words === undefined ? DEFAULT_SENTENCES : Infinity),
      words: words ?? Infinity,
      order,
      seed,
      raw,
      warn: (problem) => terminal.warn([problem]),
    };
    return withEngine(flags.threads, terminal, (engine) => simulate(engine, simulation, terminal));
  });
  await (flags.json ? printJson({ order, seed, raw, ...replay }) : print(formatTable(replay, test !== undefined)));
}

function formatTable({ structure, points }: Replay, tested: boolean): string {
  const kinds = CORRECTED[structure].map((key) => SHORT_NAMES[key] ?? key);
  const scores = tested ? [...TESTED[structure]] : [];
  const figure = (value: number | null | undefined): string => value?.toFixed(1) ?? '-';
  const figures = (rates: Rates | null): string[] => CORRECTED[structure].map((key) => figure(rates?.[key]));
  const rows = [
    ['trees', 'words', ...kinds, ...kinds, ...scores.map(([title]) => title)],
    ...points.map(({ trees, words, recent, total, ...point }) => [
      ...[trees, words].map(String),
      ...figures(recent),
      ...figures(total),
      ...scores.map(([, key]) => figure(point[key])),
    ]),
  ];
  const groups = ['since the last row', 'since the start'].map((title) => `  ${title}`.padEnd(kinds.length * COLUMN));
  const heading = `${' '.repeat(2 * COLUMN)}${groups.join('')}${tested ? '  on the test file' : ''}`.trimEnd();
  const lines = rows.map((row) => row.map((cell) => cell.padStart(COLUMN)).join(''));
  return `Corrections per 100 words, punctuation not counted as words\n${heading}\n${lines.join('\n')}\n`;
}
