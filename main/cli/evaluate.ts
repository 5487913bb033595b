import { formatCsv, type TableCell } from '../../app/api/csv.ts';
import { SHOWN_FOR, type ShownScore } from '../../app/api/measures.ts';
import type { Problem } from '../../app/api/views.ts';
import { parseEvalbParameters } from '../../app/services/evaluation/evalb-parameters.ts';
import { evaluatePhrases, lookForPhrases } from '../../app/services/evaluation/evaluate-phrases.ts';
import { evaluate } from '../../app/services/evaluation/evaluate.ts';
import { testGaps } from '../../app/services/evaluation/gaps.ts';
import type { Structure } from '../../app/treebank/analysis.ts';
import { COLLINS } from '../../engine/evaluation/evalb.ts';
import type { Breakdown, Scores, Scoring } from '../../engine/evaluation/report.ts';
import { SHUFFLES } from '../../engine/evaluation/significance.ts';
import { formatColumns } from './columns.ts';
import { readNamedInput, readSettingsFile, requireOneStandardInput, type ReadFlags } from './input.ts';
import { print, printJson } from './output.ts';
import { UsageError } from './status.ts';
import { counted, Terminal } from './terminal.ts';

interface EvaluateFlags extends ReadFlags {
  structure?: Structure;
  parameters?: string;
  maxLength?: number;
  against?: string;
  by?: Breakdown[];
  seed: number;
  json?: boolean;
  csv?: boolean;
}

type Chances = Partial<Record<ShownScore, number | null>>;

const TITLES: Record<ShownScore, string> = {
  uas: 'UAS',
  las: 'LAS',
  directed: 'directed',
  undirected: 'undirected',
  precision: 'bracket precision',
  recall: 'bracket recall',
  f1: 'bracket F1',
  exact: 'exact brackets',
  unlabelledF1: 'unlabelled F1',
  tags: 'tags',
  upos: 'UPOS',
  uposManyToOne: 'UPOS many-to-one',
  xpos: 'XPOS',
  xposManyToOne: 'XPOS many-to-one',
};
const COUNTS = ['gold', 'system', 'right', 'precision', 'recall'] as const;

export async function runEvaluate(gold: string, system: string, flags: EvaluateFlags): Promise<void> {
  const paths = flags.against === undefined ? [system] : [system, flags.against];
  const by = [...new Set(flags.by)];
  requireOneStandardInput([gold, ...paths]);
  const { sides, shown } = await Terminal.run((terminal) => score([gold, ...paths], by, flags, terminal));
  const p = sides.length > 1 ? await testGaps(sides[0], sides[1], flags.seed) : null;
  if (flags.json) {
    const [first, against] = sides.map((side) => ({
      ...side.scores(),
      ...(flags.by && { breakdowns: side.breakdowns() }),
    }));
    return printJson({ ...first, ...(p && { against, significance: { shuffles: SHUFFLES, seed: flags.seed, p } }) });
  }
  if (flags.csv) return print(formatCsv(by.length ? listBreakdowns(sides, paths, by) : listScores(sides, shown, p)));
  const breakdowns = by.flatMap((kind) => sides.map((side, index) => formatBreakdown(side, kind, p && paths[index])));
  return print([formatScores(sides, shown, paths, p), ...breakdowns].join('\n'));
}

async function score(
  paths: string[],
  by: Breakdown[],
  flags: EvaluateFlags,
  terminal: Terminal,
): Promise<{ sides: Scoring[]; shown: ShownScore[] }> {
  const { maxLength, parameters: file } = flags;
  const parameters = file === undefined ? COLLINS : parseEvalbParameters(readSettingsFile(file), file);
  const inputs = [];
  for (const path of paths) inputs.push(await lookForPhrases(readNamedInput(path, flags, terminal)));
  const hasPhrases = file !== undefined || inputs.every((input) => input.hasPhrases);
  const structure = flags.structure ?? (hasPhrases ? 'phrases' : 'dependencies');
  const { scores: shown, breakdowns } = SHOWN_FOR[structure];
  if (by.some((kind) => !breakdowns.includes(kind)))
    throw new UsageError(`These files are scored as ${structure}, for which --by takes ${breakdowns.join(', ')}.`);
  const [expected, ...found] = inputs;
  if (structure === 'dependencies') return { shown, sides: await evaluate(expected, found, { maxLength, by }) };
  const warn = (problem: Problem): void => terminal.warn([problem]);
  return { shown, sides: await evaluatePhrases(expected, found, { parameters, maxLength, by, warn }) };
}

function scoreRows(sides: Scoring[], shown: ShownScore[]): { key: ShownScore; values: (number | null)[] }[] {
  const scores = sides.map((side) => side.scores());
  return shown
    .map((key) => ({ key, values: scores.map((one) => one[key]) }))
    .filter(({ values }) => values.some((value) => value !== null));
}

function listScores(sides: Scoring[], shown: ShownScore[], p: Chances | null): TableCell[][] {
  const rows = scoreRows(sides, shown).map(({ key, values }) => [key, ...values, ...(p ? [p[key] ?? null] : [])]);
  return [['measure', 'score', ...(p ? ['against', 'p'] : [])], ...rows];
}

function listBreakdowns(sides: Scoring[], paths: string[], by: Breakdown[]): TableCell[][] {
  const rows = sides.flatMap((side, index) =>
    by.flatMap((kind) =>
      (side.breakdowns()[kind] ?? []).map((row) => [paths[index], kind, row.group, ...COUNTS.map((key) => row[key])]),
    ),
  );
  return [['file', 'by', 'group', ...COUNTS], ...rows];
}

function formatScores(sides: Scoring[], shown: ShownScore[], paths: string[], p: Chances | null): string {
  const rows = scoreRows(sides, shown).map(({ key, values }) => [
    TITLES[key],
    ...values.map(formatPercent),
    ...(p ? [p[key]?.toFixed(4) ?? ''] : []),
  ]);
  const { uas, upos, xpos, words, sentences } = sides[0].scores();
  const notes = [
    `In percent, on ${counted(sentences, 'sentence')}.`,
    uas === null ? [] : `Trees are scored on ${counted(words, 'word')}, punctuation not counted.`,
    (upos ?? xpos) === null ? [] : 'Tags are scored with punctuation.',
    sides.flatMap((side, index) => describeUnscored(side.scores(), paths[index])),
  ];
  const test = `p is the chance of so wide a gap between equally good systems, from ${counted(SHUFFLES, 'shuffle')}.\n`;
  return `${formatColumns(p ? [['', ...paths, 'p'], ...rows] : rows)}${notes.flat().join(' ')}\n${p ? test : ''}`;
}

function describeUnscored({ errors = 0, skipped = 0 }: Scores, path: string): string[] {
  if (errors + skipped === 0) return [];
  return [
    `As in EVALB, the scores of ${path} leave out ${errors} whose words differ and ${skipped} in which it has none.`,
  ];
}

function formatBreakdown(side: Scoring, kind: Breakdown, path: string | null): string {
  const rows = (side.breakdowns()[kind] ?? []).map(({ group, gold, system, right, precision, recall }) => [
    group,
    ...[gold, system, right].map(String),
    ...[precision, recall].map(formatPercent),
  ]);
  return formatColumns([[path === null ? kind : `${kind}: ${path}`, ...COUNTS], ...rows]);
}

function formatPercent(value: number | null): string {
  return value?.toFixed(2) ?? '-';
}
