/** Whatever was typed or pasted, made fit for a cell. */
import { formatAttributes, parseAttributes } from '../attributes.ts';
import { BOOKKEEPING_LABELS } from '../phrases/tree.ts';
import { BLANK } from '../sentence.ts';
import { EditError } from './refusal.ts';

/** Single spaces between the pieces, and no tab, line break or control character. May be empty. */
export function cleanText(typed: string): string {
  const pieces = typed.toWellFormed().split(/[\s\p{Cc}]+/u);
  return pieces.filter(Boolean).join(' ').normalize('NFC');
}

/** For tags and labels, which hold no space. */
export function cleanName(typed: string): string {
  return cleanText(typed).replaceAll(' ', '_') || BLANK;
}

/** For phrases. The labels that files keep for what holds no words would make its words vanish. */
export function cleanLabel(typed: string): string {
  const label = cleanText(typed.replace(/[()]/g, ' ')).replaceAll(' ', '-');
  if (!label) throw new EditError('A phrase needs a label.');
  if ([...BOOKKEEPING_LABELS, '-NONE-'].includes(label))
    throw new EditError(`${label} is kept for nodes without words.`);
  return label;
}

export function cleanForm(typed: string): string {
  const form = cleanText(typed);
  if (!form) throw new EditError('A word needs a form. To be rid of the word, delete it.');
  return form;
}

/** A token is what stands between two spaces, so it holds none. */
export function cleanTokenForm(typed: string): string {
  return cleanForm(typed).replaceAll(' ', '').normalize('NFC');
}

export function cleanAttributes(typed: string, clean: (piece: string) => string): string {
  return formatAttributes(
    parseAttributes(cleanText(typed)).map(({ key, value }) => ({ key: clean(key), value: value && clean(value) })),
  );
}
