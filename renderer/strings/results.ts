import type { ShownScore } from '../../app/api/measures.ts';
import type { Focus } from '../../app/api/views.ts';
import { count, number } from './numbers.ts';

const letters = ['A', 'B'];
const MANY_TO_ONE = 'Right tags, once each is read as the gold tag that it most often meets.';

const measures: Record<ShownScore, { title: string; help: string }> = {
  uas: { title: 'UAS', help: 'Right heads.' },
  las: { title: 'LAS', help: 'Right heads with the right label. Subtypes are ignored.' },
  directed: { title: 'Directed', help: 'Right heads, the root’s left out.' },
  undirected: { title: 'Undirected', help: 'Right arcs, whichever way they point, the root’s left out.' },
  precision: {
    title: 'Bracket precision',
    help: 'Brackets that the gold tree has too. In a dependency tree, a bracket is a head and all below it.',
  },
  recall: { title: 'Bracket recall', help: 'The gold tree’s brackets that were found.' },
  f1: { title: 'Bracket F1', help: 'The harmonic mean of precision and recall.' },
  exact: { title: 'Exact brackets', help: 'Sentences with exactly the gold brackets.' },
  unlabelledF1: { title: 'Unlabelled F1', help: 'Bracket F1 if any label will do.' },
  tags: { title: 'Tags', help: 'Right tags, punctuation not counted.' },
  upos: { title: 'UPOS', help: 'Right tags, punctuation included.' },
  uposManyToOne: { title: 'UPOS many-to-one', help: MANY_TO_ONE },
  xpos: { title: 'XPOS', help: 'Right tags, punctuation included.' },
  xposManyToOne: { title: 'XPOS many-to-one', help: MANY_TO_ONE },
};

const breakdowns = {
  'tag-pair': 'Tag pair',
  relation: 'Relation',
  'arc-length': 'Arc length',
  label: 'Label',
  'sentence-length': 'Sentence length',
};

export const text = {
  saveAs: (name: string, format: string) => `Save ${name} as ${format}`,
  files: { scores: 'scores', errors: 'errors' },
  nothing: '–',

  noRunTitle: 'No model yet',
  noRunToScore: 'Once a run has learned a model, this screen scores it and shows where it goes wrong.',
  toRuns: 'Go to Runs',
  noGoldTitle: 'Nothing to score against',
  noGold: {
    reference: 'Import a treebank with its trees as a reference, or score against the trees that you have accepted.',
    accepted: 'Accept some sentences in Review, or import a treebank with its trees as a reference.',
  },
  scoring: 'Scoring…',
  scoringHelp: 'If a run is under way, this may wait for it.',

  letters,
  analysis: (side: number) => `Analysis ${letters[side]}`,
  working: 'The working analysis',
  none: 'Nothing',
  against: 'against',
  golds: {
    reference: (trees: number) => count(trees, 'reference tree'),
    accepted: (trees: number) => count(trees, 'finished tree'),
  },
  maxLength: 'Length up to',
  maxLengthHelp: {
    dependencies: 'In words, punctuation not counted.',
    phrases: 'In words, punctuation included, as in EVALB.',
  },
  anyLength: 'any',

  measuredOn: (against: 'reference' | 'accepted', sentences: number, words: number) =>
    `Measured on ${count(sentences, `${against === 'reference' ? 'reference' : 'accepted or trusted'} tree`)}: ${count(words, 'word')} without punctuation. Runs parse them without pins, from the tags that they came with.`,
  unscored: (side: number, sentences: number) =>
    `As in EVALB, ${letters[side]} is not scored on ${count(sentences, 'sentence')} where it takes other words for punctuation, or all.`,
  readAsText: (side: number, sentences: number) =>
    `${letters[side]} has seen the words of ${number(sentences)} of them.`,
  trainedOn: (side: number, trees: number) => `${letters[side]} was trained on ${number(trees)} of these trees.`,
  selectedBy: (side: number, trees: number) => `${letters[side]} was chosen by ${number(trees)} of these trees.`,
  correctedIn: (side: number, trees: number) =>
    `${letters[side]} holds your pins in ${number(trees)} of these sentences.`,
  unknownTraining: (side: number) =>
    `${letters[side]} comes from an imported or deleted model, which may have been trained on these trees.`,
  withTraining: (leftOut: number) => `Count training trees too${leftOut ? ` (${number(leftOut)} left out)` : ''}`,
  allTrained: 'Every one of these trees trained a run. For a fair score, give some the role “Not used” and run again.',
  noneFits: 'No sentence is left to score.',

  scores: 'Scores',
  percent: 'Percent',
  measures,
  gap: 'A − B',
  signed: (gap: number) => `${gap < 0 ? '−' : '+'}${Math.abs(gap).toFixed(1)}`,
  chance: (p: number) => (p < 0.001 ? '< 0.001' : p.toFixed(3)),
  testHelp: (shuffles: number) =>
    `p is the chance of so wide a gap if both were equally good, from ${number(shuffles)} shuffles of the sentences.`,

  breakdown: 'Errors by',
  breakdowns,
  groups: {
    'tag-pair': 'Head → dependent',
    relation: 'Relation',
    'arc-length': 'Words',
    label: 'Label',
    'sentence-length': 'Words',
  },
  goldArcs: 'Gold',
  recall: (side: number) => `${letters[side]} rec.`,
  recallHelp: 'Recall: the percent of the gold ones of this kind that were found.',
  precision: (side: number) => `${letters[side]} prec.`,
  precisionHelp: 'Precision: the percent of its own of this kind that are right.',
  errorMap: (side: number) => `Gold arcs that ${letters[side]} missed: a row for each head`,
  missed: (group: string, missed: number, gold: number) => `${group}: ${number(missed)} of ${number(gold)} missed`,

  sentences: 'Sentences',
  focus: (focus: Focus, side: number) =>
    'measure' in focus
      ? `${letters[side]}: ${measures[focus.measure].title}${focus.manyToOne ? ', each read as its commonest gold tag' : ''}`
      : `${letters[side]}: ${breakdowns[focus.breakdown].toLowerCase()} ${focus.group}, in ${focus.of === 'gold' ? 'the gold' : 'its own'} trees`,
  show: 'Show',
  shows: { errors: 'Errors', differences: 'Only one is right', all: 'All' },
  gold: 'Gold',
  noSentences: 'No sentence is like that.',
  review: 'Review',
  reviewSentence: (position: number) => `Review sentence ${position}`,
  treesOf: (position: number) => `Trees of sentence ${position}`,
};
