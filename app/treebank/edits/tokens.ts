/** Multiword tokens. */
import type { Analysis } from '../analysis.ts';
import { tokenOf } from '../sentence.ts';
import { cleanTokenForm } from './cleaning.ts';
import { blankCells } from './numbering.ts';
import { EditError, requireWord } from './refusal.ts';
import { GLUED, setSpacing, SPACED, spacingAfter } from './surface.ts';

export function addToken(draft: Analysis, first: number, last: number, form: string): void {
  const { sentence } = draft;
  requireWord(draft, last);
  if (last <= first) throw new EditError('A multiword token spans at least two words.');
  const other = sentence.multiwordTokens.find((token) => token.first <= last && first <= token.last);
  if (other) throw new EditError(`This would overlap the multiword token “${other.cells[0]}”. Remove that first.`);
  const spacing = spacingAfter(sentence, last);
  for (let id = first; id <= last; id++) setSpacing(sentence, id, SPACED);
  sentence.multiwordTokens.push({ first, last, cells: blankCells(sentence, cleanTokenForm(form)) });
  sentence.multiwordTokens.sort((one, another) => one.first - another.first);
  setSpacing(sentence, last, spacing);
}

/** Its words become tokens of their own. Where they spell the token, the text stays as it is. */
export function removeToken({ sentence }: Analysis, id: number): void {
  const token = tokenOf(sentence, id);
  if (!token) throw new EditError(`“${sentence.words[id - 1].form}” is not part of a multiword token.`);
  const words = sentence.words.slice(token.first - 1, token.last);
  const spellsToken = words.map(({ form }) => form).join('') === token.cells[0];
  const spacing = spacingAfter(sentence, id);
  sentence.multiwordTokens = sentence.multiwordTokens.filter((other) => other !== token);
  for (const index of words.keys())
    setSpacing(sentence, token.first + index, index === words.length - 1 ? spacing : spellsToken ? GLUED : SPACED);
}
