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
    'A judge learns from this corpus how much a sentence looks like the language. Train one on the Runs screen.',
  model: 'Judge',
  sentences: 'Sentences to judge',
  placeholder: 'Type or paste sentences, one a line.',
  judge: 'Judge',
  shortcut: 'Ctrl/⌘+Enter judges too.',
  ranking: 'The most like the language first',
  rankColumns: { rank: '#', sentence: 'Sentence', score: 'Score', oddness: 'Oddness' },
  rankHelp:
    'Ranked by oddness, which is fair across lengths. The score compares sentences of one length, such as a minimal pair.',
  file: 'judgements',
  emptyTitle: 'Which sounds better?',
  emptyHelp: 'Give a minimal pair or a whole list. Each sentence gets a rank, and what counted for and against it.',
  explanation: 'Why',
  verdict: (score: number, oddness: number) => `Score ${figure(score)} · Oddness ${figure(oddness)}`,
  parse: 'Its parse',
  sides: { for: 'Counts for it', against: 'Counts against it' },
  nothing: 'Nothing.',
};
