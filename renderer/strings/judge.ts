import { decimal } from './numbers.ts';

export const text = {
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
  verdict: (score: number, oddness: number) => `Score ${decimal(score)} · Oddness ${decimal(oddness)}`,
  parse: 'Its parse',
  sides: { for: 'Counts for it', against: 'Counts against it' },
  nothing: 'Nothing.',
  notation: [
    ['^', 'NP^S is an NP under an S.'],
    ['+', 'NP+N is an NP that holds only an N.'],
    ['@', '@NP stands for several children of an NP, and its square brackets name the outermost so far.'],
  ],
};
