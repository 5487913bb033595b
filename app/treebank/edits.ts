/** The edits of one sentence. Each kind's work is in `edits/`. */
import { isPhrased, type Analysis } from './analysis.ts';
import { accept, attach, pinArc, setLabel, setTag } from './edits/arcs.ts';
import { acceptPhrases } from './edits/brackets.ts';
import { setComments, setFields, setGloss } from './edits/fields.ts';
import { addNode, removeNode } from './edits/nodes.ts';
import { editPhrases } from './edits/phrase-draft.ts';
import { followWords } from './edits/phrase-words.ts';
import { changePhrases } from './edits/phrases.ts';
import { requireWord } from './edits/refusal.ts';
import type { Edit } from './edits/schema.ts';
import { keepTextInStep } from './edits/surface.ts';
import { addToken, removeToken } from './edits/tokens.ts';
import { deleteWord, insertWord, mergeWords, splitWord } from './edits/words.ts';
import { connectGraph, hasGraph, isGraphConnected } from './enhanced.ts';
import { BLANK } from './sentence.ts';

export { EditError } from './edits/refusal.ts';
export { editSchema, type Edit } from './edits/schema.ts';

/** Returns the edited analysis and leaves the given one as it was. */
export function applyEdit(analysis: Analysis, edit: Edit): Analysis {
  const draft = structuredClone(analysis);
  if ('word' in edit) requireWord(draft, edit.word);
  const formerIds = new Map(draft.sentence.words.map((word, index) => [word, index + 1]));
  change(draft, edit);
  followWords(
    analysis,
    draft,
    draft.sentence.words.map((word) => formerIds.get(word) ?? null),
  );
  keepTextInStep(analysis.sentence, draft.sentence);
  if (hasGraph(draft.sentence) && !clearsDeps(edit) && isGraphConnected(analysis.sentence))
    connectGraph(draft.sentence);
  draft.accepted &&= draft.pins.every((pins) => pins.head);
  return draft;
}

/** Emptying DEPS is how an enhanced graph is taken away, so the arc must not come straight back. */
function clearsDeps(edit: Edit): boolean {
  const typed =
    edit.kind === 'fields' ? edit.values.deps : edit.kind === 'cell' && edit.column === 'deps' && edit.value;
  return typeof typed === 'string' && ['', BLANK].includes(typed.trim());
}

function change(draft: Analysis, edit: Edit): unknown {
  switch (edit.kind) {
    case 'attach':
      return attach(draft, edit.word, edit.head);
    case 'label':
      return setLabel(draft, edit.word, edit.label);
    case 'tag':
      return setTag(draft, edit.word, edit.tag);
    case 'pin':
      return pinArc(draft, edit.word, edit.pinned);
    case 'accept':
      return isPhrased(draft) ? editPhrases(draft, acceptPhrases) : accept(draft);
    case 'flag':
      return Object.assign(draft, { note: edit.note });
    case 'role':
      return Object.assign(draft, { role: edit.role });
    case 'cell':
      return setFields(draft, String(edit.word), { [edit.column]: edit.value });
    case 'gloss':
      return setGloss(draft, edit.word, edit.gloss);
    case 'fields':
      return setFields(draft, edit.row, edit.values);
    case 'comments':
      return setComments(draft, edit.comments);
    case 'insert-word':
      return insertWord(draft, edit.after, edit.form);
    case 'delete-word':
      return deleteWord(draft, edit.word);
    case 'split-word':
      return splitWord(draft, edit.word, edit.forms, edit.token);
    case 'merge-words':
      return mergeWords(draft, edit.word);
    case 'add-token':
      return addToken(draft, edit.word, edit.last, edit.form);
    case 'remove-token':
      return removeToken(draft, edit.word);
    case 'add-node':
      return addNode(draft, edit.after, edit.form);
    case 'remove-node':
      return removeNode(draft, edit.row);
    default:
      return editPhrases(draft, (phrases) => changePhrases(phrases, edit));
  }
}
