/** The tokens as they stand in the text, and the spaces between them. */
import { parseAttributes, withAttribute } from '../attributes.ts';
import { withComment } from '../comments.ts';
import { MISC } from '../rows.ts';
import { attributeValue, BLANK, commentValue, sentenceText, tokenOf, type Sentence } from '../sentence.ts';

const SPACING_KEYS = ['SpaceAfter', 'SpacesAfter'];

/** What follows a token, as the items of MISC that say so. */
export type Spacing = string;
export const SPACED: Spacing = BLANK;
export const GLUED: Spacing = 'SpaceAfter=No';

/** Changes the MISC of the token in which this word stands: a multiword token, or the word itself. */
export function changeTokenMisc(sentence: Sentence, id: number, change: (misc: string) => string): void {
  const token = tokenOf(sentence, id);
  if (token) token.cells[MISC] = change(token.cells[MISC]);
  else sentence.words[id - 1].misc = change(sentence.words[id - 1].misc);
}

export function spacingAfter(sentence: Sentence, id: number): Spacing {
  const misc = tokenOf(sentence, id)?.cells[MISC] ?? sentence.words[id - 1].misc;
  return SPACING_KEYS.reduce((spacing, key) => withAttribute(spacing, key, attributeValue(misc, key)), BLANK);
}

export function setSpacing(sentence: Sentence, id: number, spacing: Spacing): void {
  changeTokenMisc(sentence, id, (misc) =>
    SPACING_KEYS.reduce((cell, key) => withAttribute(cell, key, attributeValue(spacing, key)), misc),
  );
}

export function isGlued(sentence: Sentence, id: number): boolean {
  return parseAttributes(spacingAfter(sentence, id)).some(({ key, value }) => key === 'SpaceAfter' && value === 'No');
}

/** The text that the tokens spell, whatever `# text` says. */
export function spelledText(sentence: Sentence): string {
  return sentenceText({ ...sentence, comments: [] });
}

/** Rewrites `# text` if an edit has changed the tokens and left that comment alone. */
export function keepTextInStep(before: Sentence, after: Sentence): void {
  const given = commentValue(after, 'text');
  if (given === null || given !== commentValue(before, 'text')) return;
  const spelled = spelledText(after);
  if (spelled !== spelledText(before)) after.comments = withComment(after.comments, 'text', spelled);
}
