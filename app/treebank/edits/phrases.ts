/** The edits of a phrase tree. */
import {
  addBracket,
  dissolve,
  pinNode,
  relabel,
  setFunction,
  setPartOfSpeech,
  unpinPhrases,
  wrap,
} from './brackets.ts';
import { addEmpty, changeEmpty, coindex, removeEmpty } from './empties.ts';
import { moveNode } from './moving.ts';
import { findItem, type PhraseDraft } from './phrase-draft.ts';
import type { PhraseEdit } from './schema.ts';

export function changePhrases(draft: PhraseDraft, edit: PhraseEdit): void {
  if (edit.kind === 'bracket') return addBracket(draft, edit.first, edit.last, edit.label);
  if (edit.kind === 'part-of-speech') return setPartOfSpeech(draft, edit.word, edit.tag);
  if (edit.kind === 'unpin-phrases') return unpinPhrases(draft);
  const item = findItem(draft, edit.node);
  switch (edit.kind) {
    case 'wrap':
      return wrap(draft, item, edit.label);
    case 'relabel':
      return relabel(draft, item, edit.label);
    case 'function-tag':
      return setFunction(draft, item, edit.tag);
    case 'move-node':
      return moveNode(draft, item, edit.parent ? findItem(draft, edit.parent) : draft.items[0]);
    case 'dissolve':
      return dissolve(draft, item);
    case 'pin-node':
      return pinNode(draft, item, edit.pinned);
    case 'add-empty':
      return addEmpty(draft, item, edit.side, edit.text);
    case 'change-empty':
      return changeEmpty(draft, item, edit.text);
    case 'remove-empty':
      return removeEmpty(item);
    case 'coindex':
      return coindex(draft, item, edit.other && findItem(draft, edit.other));
  }
}
