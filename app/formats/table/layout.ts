import { COLUMN_FIELDS, type ColumnField } from '../../api/choices.ts';
import type { ColumnChoice, ReadOptions } from '../../api/files.ts';
import { LIMITS } from '../../api/limits.ts';
import { isUniversalTag } from '../../treebank/validation/scheme.ts';
import { DELIMITERS, splitRecord } from './cells.ts';

/** Headings, in small letters and without spaces or marks. */
const HEADINGS: Record<ColumnField, RegExp> = {
  sentence: /^(?:sent(?:ence)?(?:id|no|nr|num|number)?|sid|ref|reference)$/,
  id: /^(?:id|no|nr|index|position|(?:token|word|tok)(?:id|no|nr|index))$/,
  form: /^(?:form|word|token|wordform|orth)s?$/,
  lemma: /^(?:lemma|lexeme|headword)$/,
  upos: /^(?:u?pos(?:tag)?|cpostag|tag|partofspeech|wordclass|category)$/,
  xpos: /^xpos(?:tag)?$/,
  feats: /^(?:feats|features|morph|morphology)$/,
  head: /^(?:head(?:id)?|governor|parent)$/,
  deprel: /^(?:deprel|dep|relation|rel|label|function)$/,
  deps: /^deps$/,
  misc: /^misc$/,
  morphemes: /^(?:morphemes|segmentation|analy[sz]edword)$/,
  gloss: /^gloss(?:es)?$/,
  text: /^(?:text|primarytext|utterance|transcription|example)$/,
  translation: /^(?:(?:free)?translation|translatedtext|english|texten)$/,
};
const HEADER_WITHIN = 8;

export interface TableLayout extends ColumnChoice {
  delimiter: string;
  /** The line of the headings, or 0. */
  headerLine: number;
  /** How many cells that line has. */
  headings: number;
}

function fieldOf(heading: string): ColumnField | undefined {
  const plain = heading.toLowerCase().replace(/[^\p{L}]/gu, '');
  return COLUMN_FIELDS.find((field) => HEADINGS[field].test(plain));
}

/** The first row with two known headings, or with one that `given` names. */
export function findHeader(
  opening: string[],
  given: string[] = [],
): { delimiter: string; line: number; names: string[] } | null {
  for (const [index, text] of opening.slice(0, HEADER_WITHIN).entries()) {
    for (const delimiter of DELIMITERS) {
      const names = splitRecord(text.toWellFormed(), delimiter) ?? [];
      const known = new Set(names.map(fieldOf).filter(Boolean));
      const isNamed = names.length > 1 && names.some((name) => given.includes(name.toLowerCase()));
      const holdsWords = known.has('form') || known.has('text') || known.has('sentence');
      if (isNamed || (holdsWords && known.size >= 2 && 3 * known.size >= names.filter(Boolean).length))
        return { delimiter, line: index + 1, names };
    }
  }
  return null;
}

/** What `columns` leaves open is guessed from the headings, or without any from the cells. */
export function chooseLayout(opening: string[], { columns = {} }: ReadOptions): TableLayout {
  const named = Object.values(columns).filter((name) => !/^\d*$/.test(name));
  const header = findHeader(
    opening,
    named.map((name) => name.toLowerCase()),
  );
  const count = (mark: string): number => opening.filter((text) => text.includes(mark)).length;
  const delimiter = header?.delimiter ?? DELIMITERS.reduce((best, mark) => (count(mark) > count(best) ? mark : best));
  const rows = opening
    .slice(header?.line)
    .map((text) => splitRecord(text, delimiter) ?? [])
    .filter((cells) => cells.some(Boolean) && !/^#\s/.test(cells[0]));
  const width = Math.max(header?.names.length ?? 0, ...rows.map((cells) => cells.findLastIndex(Boolean) + 1));
  const names = Array.from({ length: Math.min(width, LIMITS.columns) }, (_, index) => {
    const name = header?.names[index];
    return name && header.names.indexOf(name) === index ? name : String(index + 1);
  });

  const guessed = header ? guessFromHeadings(names, rows) : guessFromCells(names, rows);
  const resolve = (name: string): string =>
    names.find((known) => known.toLowerCase() === name.toLowerCase()) ?? names[Number(name) - 1] ?? name;
  const chosen = Object.entries(columns).map(([field, name]) => [field, resolve(name)]);
  const open = Object.entries(guessed).filter(([, name]) => !chosen.some(([, taken]) => taken === name));
  return {
    delimiter,
    headerLine: header?.line ?? 0,
    headings: header?.names.length ?? 0,
    names,
    fields: [...COLUMN_FIELDS],
    mapping: Object.fromEntries([...open, ...chosen]),
  };
}

function guessFromHeadings(names: string[], rows: string[][]): ColumnChoice['mapping'] {
  const mapping: ColumnChoice['mapping'] = {};
  for (const [index, name] of names.entries()) {
    const field = fieldOf(name);
    const hasSpaces =
      2 * rows.filter((cells) => cells[index]?.includes(' ')).length > rows.filter((cells) => cells[index]).length;
    if (field) mapping[field === 'sentence' && hasSpaces ? 'text' : field] ??= name;
  }
  // Tools such as spaCy call a word its text.
  const isWordByWord = mapping.text && !mapping.form && (mapping.head || mapping.upos || mapping.lemma);
  const hasPhrases = rows.some((cells) => cells[names.indexOf(mapping.text ?? '')]?.includes(' '));
  const { text, ...others } = mapping;
  return isWordByWord && !hasPhrases ? { ...others, form: text } : mapping;
}

function guessFromCells(names: string[], rows: string[][]): ColumnChoice['mapping'] {
  const most = (index: number, test: (cell: string) => boolean): boolean =>
    rows.filter((cells) => test(cells[index] ?? '')).length > 0.8 * rows.length;
  const isNumbered = names.length > 1 && most(0, (cell) => /^\d+$/.test(cell));
  const form = isNumbered ? 1 : 0;
  const tag =
    names.length === form + 2 ? form + 1 : names.findIndex((_, index) => index > form && most(index, isUniversalTag));
  return { ...(isNumbered && { id: names[0] }), form: names[form], ...(tag > 0 && { upos: names[tag] }) };
}
