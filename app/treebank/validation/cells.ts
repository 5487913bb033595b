import { FIELDS, type Row } from '../rows.ts';
import { BLANK } from '../sentence.ts';
import { findingAt, type Finding } from './finding.ts';
import type { Scheme } from './scheme.ts';

const MAY_HAVE_SPACES = ['form', 'lemma', 'misc'];
const MUST_BE_BLANK = {
  word: [],
  token: ['lemma', 'upos', 'xpos', 'feats', 'head', 'deprel', 'deps'],
  node: ['head', 'deprel'],
} as const;
const FEATURE = /^([A-Z][A-Za-z0-9]*(?:\[[a-z0-9]+\])?)=([A-Z0-9][A-Za-z0-9]*(?:,[A-Z0-9][A-Za-z0-9]*)*)$/;

/** The rules that one row keeps or breaks by itself. */
export function checkCells(row: Row, scheme: Scheme): Finding[] {
  const findings: Finding[] = [];
  const report = (level: 1 | 2, message: string | null): void => {
    if (message) findings.push(findingAt(row, level, message));
  };
  for (const column of FIELDS) {
    const fault = findTextFault(row[column], MAY_HAVE_SPACES.includes(column));
    if (fault) report(1, `${column.toUpperCase()} ${fault}`);
  }
  for (const column of MUST_BE_BLANK[row.kind]) {
    if (row[column] === BLANK || (column === 'feats' && row.feats === 'Typo=Yes')) continue;
    report(2, `${column.toUpperCase()} must be _ in ${row.kind === 'token' ? 'a multiword token' : 'an empty node'}`);
  }
  if (row.kind === 'token') return findings;

  if (row.upos !== BLANK) report(2, scheme.findTagFault(row.upos));
  else if (row.kind === 'word') report(2, 'the word has no tag');
  if (row.kind === 'word' && row.head === BLANK) report(2, 'the word has no head');
  else if (row.kind === 'word')
    report(2, row.deprel === BLANK ? 'the word has no relation' : scheme.findLabelFault(row.deprel, false));
  if (scheme.hasUdTags && row.feats !== BLANK) for (const fault of findFeatureFaults(row.feats)) report(2, fault);
  return findings;
}

function findTextFault(cell: string, mayHaveSpaces: boolean): string | null {
  if (cell === '') return 'is empty';
  if (/^[!-~]+$/.test(cell)) return null;
  if (/[\t\n\r]/.test(cell)) return 'has a tab or a line break';
  if (/^\s|\s$/.test(cell)) return 'starts or ends with a space';
  if (/\s/.test(cell) && !mayHaveSpaces) return 'has a space';
  if (/\s\s/.test(cell)) return 'has two spaces in a row';
  return cell === cell.normalize() ? null : 'is not in Unicode’s composed form (NFC)';
}

function findFeatureFaults(feats: string): string[] {
  const faults: string[] = [];
  const items = feats.split('|');
  const names = new Set<string>();
  for (const item of items) {
    const [, name, list] = FEATURE.exec(item) ?? [];
    if (!name) {
      faults.push(`the feature “${item}” must have the form Name=Value, each starting with a capital`);
      continue;
    }
    const values = list.split(',');
    if (names.has(name)) faults.push(`the feature ${name} is given twice`);
    if (new Set(values).size < values.length) faults.push(`“${item}” repeats a value`);
    if (!isAlphabetical(values)) faults.push(`the values in “${item}” must be in alphabetical order`);
    names.add(name);
  }
  return isAlphabetical(items) ? faults : [...faults, 'the features must be in alphabetical order'];
}

function isAlphabetical(items: string[]): boolean {
  return items.every((item, index) => index === 0 || items[index - 1].toLowerCase() <= item.toLowerCase());
}
