import { count, number } from './numbers.ts';

/** With a true minus sign, and never minus zero. */
function figure(value: number): string {
  return (Math.abs(value) < 0.005 ? 0 : value).toFixed(2).replace('-', '−');
}

export const text = {
  figure,
  order: 'Order',
  corpusOrder: 'Corpus order',
  oddestFirst: 'Oddest first',
  needsJudge: 'Oddest first (needs a judge: see Runs)',
  oddness: 'Oddness',
  oddnessHelp: (runId: number | null) =>
    `How unlike the language run ${runId} finds it. Most sentences are near 0, and over 2 is odd.`,
  excluded: 'Excluded',
  excludedHelp: 'No run reads it.',
  excludedSentences: 'Excluded sentences',
  excludedFrom: (runId: number) => `Excluded from run ${runId}`,
  judgeInUse: 'Judge in use',
  choose: (position: number) => `Choose sentence ${position}`,
  chooseHelp: 'Shift-click chooses a range.',
  chosen: (sentences: number) => `${number(sentences)} chosen`,
  exclude: 'Exclude from training',
  include: 'Include again',
  clear: 'Choose none',
  changed: (sentences: number, excluded: boolean) =>
    `${excluded ? 'Excluded' : 'Included'} ${count(sentences, 'sentence')}, from the next run on.`,

  noJudgeTitle: 'No judge yet',
  noJudgeHelp:
    'A judge learns from this corpus how much a sentence looks like the language. It ranks sentences that you type, and finds the odd ones in the corpus.',
  train: 'Train a judge…',
  model: 'Judge',
  sentences: 'Sentences to judge',
  placeholder: 'Type or paste sentences, one a line.',
  judge: 'Judge',
  ranking: 'Most like the language first',
  rankColumns: { rank: '#', sentence: 'Sentence', score: 'Score', oddness: 'Oddness' },
  rankHelp:
    'Oddness is fair across lengths: most sentences of the corpus are near 0, and over 2 is odd. The score, where higher is better, compares sentences of one length, such as a minimal pair.',
  file: 'judgements',
  emptyTitle: 'Which sounds better?',
  emptyHelp: 'Give a minimal pair or a whole list. Each sentence gets a rank, and what counted for and against it.',
  explanation: 'Why',
  verdict: (score: number, oddness: number) => `Score ${figure(score)} · Oddness ${figure(oddness)}`,
  parse: 'Its parse',
  sides: { for: 'Counts for it', against: 'Counts against it' },
  nothing: 'Nothing.',
  notation: [
    ['^', 'NP^S is an NP under an S.'],
    ['+', 'NP+N is an NP that holds only an N.'],
    ['@', '@NP stands for several children of an NP, and its square brackets name the outermost so far.'],
  ],
};
