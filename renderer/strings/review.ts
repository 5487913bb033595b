import type { Structure } from '../../app/treebank/analysis.ts';
import { count, number, percent } from './numbers.ts';
import { quoted } from './steps.ts';

export const text = {
  sentence: (position: number) => `Sentence ${number(position)}`,
  editor: 'Tree editor. Press the question mark for its keys; Escape, then Shift+Tab, leaves it.',
  announce: (form: string, tag: string, label: string, head: string, state: string) =>
    `${form}, ${tag}, ${label} of ${head}, ${state}`,
  root: 'root',
  asRoot: 'as root',
  noLabel: 'label',
  noTag: 'tag',
  states: {
    pinned: 'Pinned',
    suggested: 'Suggested',
    doubtful: 'Doubtful',
    disputed: 'Pinned, but doubted',
    missing: 'Not set',
  },
  broken: (fault: string) => `This imported tree is broken: ${fault}. It stays out of training until you repair it.`,
  noModel: 'No model yet: attach words by hand, or let Espalier suggest the trees.',
  accept: 'Accept',
  skip: 'Skip',
  flag: 'Flag',

  hints: {
    idle: [
      ['← →', 'word'],
      ['1–3', 'ranked head'],
      ['H', 'any head'],
      ['L', 'label'],
      ['T', 'tag'],
      ['Space', 'pin'],
      ['Tab', 'next doubt'],
      ['E', 'edit'],
    ],
    picking: [
      ['← →', 'move'],
      ['Enter', 'attach'],
      ['Esc', 'cancel'],
    ],
    linking: [['Esc', 'cancel']],
    typing: [
      ['↑ ↓', 'choose'],
      ['Enter', 'set'],
      ['Tab', 'set, and on to the next word'],
      ['Esc', 'cancel'],
    ],
  },
  picking: (form: string) => `Choose the head of ${quoted(form)}`,
  linking: (form: string | null) => (form === null ? 'Click the new root' : `Click a dependent of ${quoted(form)}`),
  cells: { label: 'Label', tag: 'Tag', lemma: 'Lemma', gloss: 'Gloss' },
  noValue: 'none',
  newValue: 'new',
  zoomLevel: (zoom: number) => percent(zoom + 0.005),

  word: (id: number | null) => (id === null ? 'Word' : `Word ${id}`),
  noWord: 'Select a word to see its likeliest heads.',
  head: 'Head',
  likeliest: 'Likeliest heads',
  sure: (confidence: number) => `${percent(confidence)} sure`,
  makeRoot: 'Make root',
  pin: 'Pin',
  unpin: 'Unpin',

  thisSentence: 'This sentence',
  role: 'Role',
  history: 'History',
  noHistory: 'No edits yet.',
  undone: 'undone',
  reverted: { undo: 'Undone', redo: 'Redone' },
  nothingTo: { undo: 'Nothing to undo.', redo: 'Nothing to redo.' },
  revertedEdit: (verb: string, edit: string, sentences: number) =>
    `${verb}: ${edit}${sentences > 1 ? ` (${count(sentences, 'sentence')})` : ''}`,
  notSaved: (reason: string) => `Your edit was not saved. ${reason}`,
  sentenceChanged: 'The sentence changed before this could be saved. Try again.',
  noDoubt: 'No word of this sentence is doubtful.',
  ignoredKey: 'A key pressed while the sentence was changing was ignored.',

  flagTitle: 'Flag this sentence',
  note: 'Note',
  noteHint: 'What should be looked at again?',
  removeFlag: 'Remove flag',

  queue: 'Up next',
  order: 'Order',
  orders: { informative: 'Most informative', random: 'Random', corpus: 'Corpus order', errors: 'Likely errors' },
  lastInQueue: 'Nothing else is waiting.',
  doneTitle: 'Nothing left to review',
  doneHelp:
    'Every sentence is finished or flagged. Export the treebank, or look for likely errors in the finished trees.',
  noErrorsTitle: 'No likely error is waiting',
  checkHelp: 'The model in use can parse every finished tree afresh, and list those that it disagrees with.',
  check: 'Check the finished trees',
  toUnfinished: 'Review the unfinished ones',
  noErrorsHelp: 'The model doubts no other finished tree.',
  errorsNeedModel: 'Finding likely errors takes a model. Choose “Induce trees” in Corpus first.',
  skippedHelp: (sentences: number) => `You passed over ${count(sentences, 'sentence')}.`,
  revisit: 'Go through them again',

  effort: 'Corrections per 100 words',
  effortCurve: 'Corrections per 100 words, by the number of sentences accepted',
  effortBasis: (structure: Structure, sentences: number) =>
    `${structure === 'phrases' ? 'brackets' : 'heads'}, labels and tags in your last ${count(sentences, 'sentence')}`,
  noEffort: 'Accept a few sentences to see the work per tree fall.',
  learning: 'Learn as I correct',
  learningPaused: 'Paused: only the recommended method learns.',
};
