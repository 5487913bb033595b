import type { RunSummary, Settings } from '../../app/api/views.ts';
import { count, number } from './numbers.ts';

type Score = NonNullable<RunSummary['score']>;

function settingList(settings: Settings): string[] {
  return Object.entries(settings).map(
    ([key, value]) =>
      `${key} = ${typeof value === 'number' && !Number.isInteger(value) ? Number(value.toPrecision(6)) : value}`,
  );
}

export const text = {
  newRun: 'New run',
  method: 'Method',
  families: {
    recommended: 'Recommended',
    dependency: 'Dependency trees',
    tagging: 'Tags and word classes',
    constituency: 'Phrase trees',
    judging: 'Judges of sentences',
  } as Record<string, string | undefined>,
  withhold: (sentences: number) => `Hold out ${count(sentences, 'reference sentence')}`,
  withholdHelp: 'The run does not even see their words, so they score it as new sentences would.',
  chooseDictionary: 'Tag dictionary…',
  dictionaryHelp: 'A word and its tags on each line, or a tagged treebank.',
  noDictionary: 'No file',
  negatives: 'Bad sentences',
  negativesHelp:
    'What the judge learns to turn down. Without yours, it samples some from an n-gram model. A file has one a line.',
  sampled: 'Sampled',
  excludedNegatives: (sentences: number) => `The ${number(sentences)} excluded`,
  negativesFile: 'File…',
  remove: 'Remove',
  importModels: 'Import models…',
  importHelp: 'Models that were trained elsewhere become one run, which chooses among them.',
  needsTrees: 'Needs training trees: accept some sentences in Review first.',
  useTraining: (trees: number) => `Learn from ${count(trees, 'training tree')}`,
  useSelection: (trees: number) => `Choose settings by ${count(trees, 'selection tree')}`,
  startFrom: 'Start from',
  scratch: 'Scratch',
  runOption: (id: number, method: string) => `Run ${id}: ${method}`,
  corpusOption: (corpus: string, trees: number) => `The ${count(trees, 'tree')} of ${corpus}`,
  advanced: (changed: number) => (changed ? `Advanced (${changed} set)` : 'Advanced'),
  allMethods: 'All methods',
  sweepHelp: 'Several values, ticked or separated by commas, make a sweep: the run tries each and keeps the best.',
  automatic: 'automatic',
  range: (minimum?: number, maximum?: number) => {
    if (minimum === undefined) return maximum === undefined ? '' : `At most ${maximum}.`;
    return maximum === undefined ? `At least ${minimum}.` : `From ${minimum} to ${maximum}.`;
  },
  seed: 'Seed',
  seedHelp: 'The same data, settings and seed give the same trees.',
  start: 'Start run',
  sweep: (combinations: number) => `Start a sweep of ${number(combinations)} settings`,

  emptyTitle: 'No runs yet',
  emptyHelp: 'A run learns a model from this corpus. The recommended method needs no settings: just start it.',
  table: 'Runs of this corpus',
  columns: {
    id: 'Run',
    method: 'Method',
    state: 'State',
    parent: 'From',
    training: 'Training',
    selection: 'Selection',
    score: 'Score',
    seconds: 'Time',
    started: 'Started',
  },
  headlines: { dependencies: 'UAS', phrases: 'F1' },
  csvColumns: [
    'run',
    'method',
    'state',
    'from',
    'text',
    'training',
    'selection',
    'uas',
    'las',
    'scored',
    'seconds',
    'started',
    'settings',
    'precision',
    'recall',
    'f1',
  ],
  trials: (trials: number, imported: boolean) => (imported ? `${number(trials)} imported` : count(trials, 'trial')),
  compare: 'Compare curves',
  compareRun: (id: number) => `Compare the curve of run ${id}`,
  compareHelp: 'Objective by iteration. Heights compare only for one kind of objective on the same sentences.',
  noCurves: 'The ticked runs have no curve.',
  files: { runs: 'runs', curve: 'curve', curves: 'curves', candidates: 'candidates', sweep: 'sweep' },
  showBackground: (runs: number) => `Show ${count(runs, 'background run')}`,
  states: { queued: 'Waiting', running: 'Running', done: 'Done', stopped: 'Stopped', failed: 'Failed' },
  failed: (id: number, reason: string) => `Run ${id} failed. ${reason}`,
  inUse: 'In use',
  judging: 'Judge in use',
  background: 'background',
  run: (id: number) => `Run ${id}`,
  seconds: (seconds: number) => (seconds < 120 ? `${seconds.toFixed(1)} s` : `${(seconds / 60).toFixed(1)} min`),
  nothing: '–',

  detail: 'Selected run',
  use: 'Use this model',
  useJudge: 'Use this judge',
  oddest: 'Oddest sentences',
  outscored: ({ runId, score, ownScore }: NonNullable<RunSummary['outscored']>) =>
    `Not put to use: it scores ${ownScore.toFixed(1)} on the selection trees, and run ${runId} scores ${score.toFixed(1)}.`,
  betterRun: (id: number, score: number, ownScore: number) =>
    `Run ${id} does better on the reference trees: ${score.toFixed(1)} against ${ownScore.toFixed(1)}.`,
  pausesLearning: 'While this model is in use, Espalier does not learn from your corrections.',
  useOther: (id: number) => `Use run ${id}`,
  resume: 'Resume',
  resumeHelp: (stored: number, trials: number) =>
    `${number(stored)} of ${count(trials, 'trial')} finished. Resume trains the rest, on the sentences as they were when the sweep began.`,
  modelDropped: 'This run’s model was dropped to keep the project small.',
  delete: 'Delete run',
  deleteTitle: (id: number) => `Delete run ${id}?`,
  deleteWarning: 'Its model and its record leave the project. Your corrections stay.',
  score: 'Score',
  scores: (score: Score) =>
    'f1' in score
      ? `F1 ${score.f1.toFixed(1)} · precision ${score.precision.toFixed(1)} · recall ${score.recall.toFixed(1)}`
      : `UAS ${score.uas.toFixed(1)} · LAS ${score.las.toFixed(1)}`,
  measuredOn: (score: Score) =>
    `${'f1' in score ? 'Labelled brackets, as EVALB counts them' : 'Percent of right heads, and of right heads and labels'}, against the reference trees of ${count(score.sentences, 'sentence')} without pins, parsed from the tags that they have. Punctuation is not counted.`,
  unscored: 'Not scored: that takes reference trees.',
  mayHaveSeen: 'An imported model may have been trained on them.',
  taggerScore: 'Evaluate scores its tags.',
  used: 'Used',
  trainedElsewhere: 'Trained elsewhere',
  dictionaryUsed: (name: string) => `The dictionary ${name}`,
  negativesUsed: (sentences: number, file: string | null) =>
    `${count(sentences, 'bad sentence')}: ${file ?? 'the excluded ones'}`,
  excluded: (sentences: number) => `${number(sentences)} excluded`,
  lineage: 'Lineage',
  otherCorpus: (id: number) => `Run ${id} of another corpus`,
  deletedRun: 'A deleted run',
  textSentences: (sentences: number) => `${count(sentences, 'sentence')} as text`,
  trees: (trees: number, as: 'training' | 'selection') => count(trees, `${as} tree`),
  settings: 'Settings',
  settingList,
  candidates: 'Candidates',
  measures: {
    selection: 'UAS on the selection trees',
    'held-out': 'Objective a word on held-out text',
    none: 'Not measured',
  },
  undirectedMeasure: 'Undirected accuracy on the selection trees',
  phraseMeasure: 'F1 on the selection trees, from bare words',
  judgeMeasure: (isModel: boolean, on: 'selection' | 'held-out') =>
    isModel ? `Log-probability a word on ${on} sentences` : `Accuracy on ${on} sentences and bad ones`,
  tagMeasure: 'Tag score on the selection trees',
  chosen: 'Chosen',
  oracle: 'Oracle',
  oracleChoice: 'Oracle’s choice',
  oracleHelp: (trees: number) =>
    `The oracle’s scores are on ${count(trees, 'reference tree')}. They show what could have been chosen, and never choose.`,
  allCandidates: (candidates: number) => `Show all ${count(candidates, 'candidate')}`,
  rows: 'Rows',
  across: 'Columns',
  sweepMap: (measure: string, across: string, more: boolean) =>
    `${measure}, by ${across}${more ? '; the best of each cell' : ''}`,
  sweepCell: (settings: Settings, score: string) => `${settingList(settings).join(', ')}: ${score}`,
  clearCell: 'Show every cell’s candidates',
  trialCurves: (shown: number, trials: number) =>
    `Objective by iteration: ${shown < trials ? `the best ${shown} of ` : ''}${count(trials, 'trial')}`,
  reproduce: 'Reproduce',
  reproduceHelp: 'Save these files into one folder and run the command there. They hold the data as this run had it.',
  copy: 'Copy',
  copied: 'The command is on the clipboard.',
  saveModel: 'Save the model…',
  modelFile: (id: number) => `run-${id}.model`,
  curve: (phase: string) => `Objective by iteration: ${phase}`,
  curves: 'Training',
  curveHelp: (minimized: boolean) =>
    `The objective by iteration. ${minimized ? 'Lower' : 'Higher'} is better, within one phase.`,
  earlierPhases: (phases: number) => `Show ${count(phases, 'earlier phase')}`,
};
