import type { Field, Row } from '../../app/treebank/rows.ts';
import { text as keys } from './keys.ts';
import { quoted } from './steps.ts';

const ROW_KINDS = { word: 'Word', token: 'Multiword token', node: 'Empty node' };

export const text = {
  menu: 'Edit',
  save: 'Save',
  undoable: (step: string) => `${step}. ${keys.window.undo} undoes it.`,
  selectWord: 'Select a word first.',

  problem: (form: string | null, cause: string) => (form === null ? cause : `${quoted(form)}: ${cause}`),
  oneOf: (index: number, count: number) => `(${index} of ${count})`,
  noProblem: 'Validation finds nothing in this sentence.',

  fields: {
    form: 'Form',
    lemma: 'Lemma',
    upos: 'Tag (UPOS)',
    xpos: 'XPOS',
    feats: 'Features',
    head: 'Head',
    deprel: 'Label',
    deps: 'Enhanced dependencies',
    misc: 'MISC',
  },
  rowTitle: ({ kind, id, form }: Row) => `${ROW_KINDS[kind]} ${id}: ${quoted(form)}`,
  root: 'root',
  key: 'Name',
  valueOfKey: (key: string) => (key ? `Value of ${key}` : 'Value'),
  removePair: (key: string) => `Remove ${key}`,
  enhancedHead: 'Enhanced head',
  enhancedLabel: 'Enhanced label',
  remove: { token: 'Remove token', node: 'Delete node' },
  noNode: 'This sentence has no empty node.',

  insertTitle: (side: 'before' | 'after', form: string) => `Insert a word ${side} ${quoted(form)}`,
  insert: 'Insert',
  splitTitle: (form: string) => `Split ${quoted(form)}`,
  split: 'Split',
  pieces: 'The words, with spaces between',
  keepAsToken: (form: string) => `Keep ${quoted(form)} in the text, as a multiword token`,
  newToken: 'New multiword token',
  tokenForm: 'As written in the text',
  tokenWords: 'Its words',
  noTokenAtEnd: 'Select the first word of the multiword token.',

  commentsTitle: 'Translation and comments',
  translation: 'Translation',
  comments: 'Comments, one a line',

  paneChoice: 'Below the tree',
  panes: { details: 'Details', table: 'Table', source: 'Source' },
  id: 'ID',
  cell: (field: Field, id: string) => `${field.toUpperCase()} of ${id}`,
  sourceLabel: 'CoNLL-U source',
  sourceOfPhrases: 'The words as CoNLL-U; the tree follows them.',
  sourceHelp: `Saved when you leave this box, or with ${keys.applySource}. Esc discards what you typed.`,

  restore: (step: string) => `Restore the state after: ${step}`,
  restoreImported: 'Restore as imported',
};
