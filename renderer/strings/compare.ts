import type { Comparison, Version } from '../../app/api/compare.ts';
import { count, number } from './numbers.ts';

export const text = {
  title: 'Compare',
  emptyTitle: 'Compare with a colleague',
  emptyHelp:
    'Import their version of these sentences to see how far you agree, and settle each difference with one key. Your corpus changes only when you take theirs.',
  import: 'Import a version…',
  version: 'Version',
  remove: 'Remove this version',
  removeTitle: (name: string) => `Remove “${name}”?`,
  removeWarning:
    'The version and the record of your decisions leave the project. What you took from it stays in your corpus.',
  removeSubmit: 'Remove version',

  agreement: 'Agreement',
  measured: 'Measured',
  moments: { import: 'At import', now: 'Now' },
  measuring: 'Measuring…',
  measures: {
    uas: { name: 'UAS', help: 'Same head; no punctuation' },
    las: { name: 'LAS', help: 'Same head and relation; no punctuation or subtypes' },
    heads: { name: 'Kappa, heads', help: 'Distance to the head' },
    labels: { name: 'Kappa, relations', help: 'Without subtypes' },
    tags: { name: 'Kappa, tags', help: 'UPOS' },
  },
  phraseMeasures: {
    labelled: { name: 'Labelled F1', help: 'Same span and category' },
    unlabelled: { name: 'Unlabelled F1', help: 'Same span' },
    functions: { name: 'With function tags', help: 'Same span, category and functions' },
    exact: { name: 'Identical trees', help: 'Same spans and categories throughout' },
  },
  partsOfSpeech: { name: 'Kappa, tags', help: 'Parts of speech' },
  phraseBasis: (sentences: number) =>
    `As EVALB counts, on ${count(sentences, 'paired sentence')} of which both have a whole tree. Suggestions do not count. Kappa is Cohen’s.`,
  on: (words: number) => count(words, 'word'),
  basis: (sentences: number) =>
    `On the words that both annotated in ${count(sentences, 'paired sentence')}. Suggestions do not count. Kappa is Cohen’s.`,
  sentences: 'Sentences',
  pairedById: 'Paired by sent_id',
  pairedByWords: 'Paired by words',
  missing: 'Mine, not paired',
  unpairedCount: 'Theirs, not paired',
  retokenized: 'Words changed since',
  showUnpaired: 'List theirs that were not paired',
  unpairedTitle: 'Their sentences that were not paired',
  unpairedShown: ({ unpaired, unpairedCount }: Version) =>
    `The first ${number(unpaired.length)} of ${number(unpairedCount)}.`,
  columns: { place: 'Line', sentence: 'Sentence', reason: 'Why' },
  reasons: {
    unknown: 'Not in this corpus',
    ambiguous: 'Occurs more than once',
    tokenized: 'Has other words than mine',
    broken: 'Its tree is broken',
  },

  progress: ({ open, openSentences, decided }: Comparison) =>
    `${count(open, 'difference')} open in ${count(openSentences, 'sentence')} · ${number(decided.mine)} kept, ${number(decided.theirs)} taken`,
  doneTitle: 'No difference is open',
  doneHelp: 'Everything in which the paired sentences differ has been decided.',
  sides: { mine: 'Mine', theirs: 'Theirs' },
  difference: 'The difference',
  differsAt: 'differs at',
  along: (forms: string) => `Taking theirs also moves ${forms}, or there would be no tree.`,
  traces: 'empty elements and indices',
  noPhrase: 'no phrase',
  phrasesAlong: (phrases: string) => `Taking theirs also dissolves ${phrases}, which it crosses.`,
  treeAlong: (others: number) => `Taking theirs takes their whole tree, with ${count(others, 'other difference')}.`,
  actions: { mine: 'Keep mine', theirs: 'Take theirs', previous: 'Previous', next: 'Next', undo: 'Undo' },
  wholeSentence: 'With Shift: the whole sentence',
  nothingTo: { undo: 'Nothing to undo.', redo: 'Nothing to redo.' },
  otherStep: {
    undo: 'Undid an edit that was made on another screen.',
    redo: 'Redid an edit that was made on another screen.',
  },
};
