/** Finding the odd sentences of a corpus, and keeping them from training. */
import { count, number } from './numbers.ts';

export const text = {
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
};
