import { formatCsv } from '../api/csv.ts';
import type { Group } from '../api/groups.ts';
import type { Match } from '../api/search.ts';
import { batchesOf } from '../store/slices.ts';
import { partOfSpeech } from '../treebank/phrases/layer.ts';
import { BLANK } from '../treebank/sentence.ts';
import type { Scope } from './query/scope.ts';

const ROWS_AT_ONCE = 500;
const NODE_COLUMNS = ['form', 'lemma', 'upos', 'feats', 'head', 'deprel'] as const;
const TREE_COLUMNS = ['label', 'first', 'last', 'text'];

type Row = (string | number)[];

export function matchTable(rows: Row[], scope: Scope): Promise<string> {
  const columns = scope.nodes.flatMap((name, slot) =>
    (scope.isInTree(slot) ? TREE_COLUMNS : ['id', ...NODE_COLUMNS]).map((column) => `${name}.${column}`),
  );
  return toCsv(['sentence', 'sent_id', 'text', ...columns], rows);
}

export function matchRow({ position, name, text, words, nodes }: Match, scope: Scope): Row {
  const cells = nodes.flatMap(({ id, constituent }, slot) => {
    if (!scope.isInTree(slot)) return [id, ...NODE_COLUMNS.map((column) => words[id - 1]?.[column] ?? BLANK)];
    if (!constituent) return [partOfSpeech(words[id - 1]), id, id, words[id - 1].form];
    const { label, start, end } = constituent;
    return [label, ...(start === end ? ['', ''] : [start + 1, end]), constituent.text];
  });
  return [position, name ?? '', text, ...cells];
}

export function countTable(groups: Group[], by: string): Promise<string> {
  const keys = by
    .trim()
    .replace(/^\((.*)\)$/s, '$1')
    .split(/,(?![^(]*\))/);
  return toCsv(
    [...keys.map((key) => key.trim()), 'count'],
    groups.map(({ values, count }) => [...values, count]),
  );
}

/** A spreadsheet needs the byte-order mark to read UTF-8. */
async function toCsv(header: Row, rows: Row[]): Promise<string> {
  // A distance may be negative, and must not be escaped as a formula.
  const cellsOf = (row: Row): Row => row.map((cell) => (/^-[1-9]\d*$/.test(`${cell}`) ? Number(cell) : cell));
  let csv = `\ufeff${formatCsv([header])}`;
  for await (const batch of batchesOf(rows, ROWS_AT_ONCE)) csv += formatCsv(batch.map(cellsOf));
  return csv;
}
