// My sentence beside theirs: where they differ, and what comes of taking theirs.
import type { Difference } from '../../api/compare.ts';
import type { Change } from '../../api/search.ts';
import { pinnedSentence, type Analysis } from '../../treebank/analysis.ts';
import type { Sentence } from '../../treebank/sentence.ts';
import { applyChanges } from '../rewrite/changes.ts';
import { compareTrees, differencesAlong, type TreeDifferences } from './brackets.ts';
import { changesTo, wordsAlong } from './differences.ts';
import { spell } from './pairing.ts';
import { takePhrases } from './taking.ts';

const isOfArc = ({ field }: Pick<Change, 'field'>): boolean => field === 'head' || field === 'deprel';

export class Pair {
  /** Pinned values only. */
  readonly mine: Sentence;
  readonly theirs: Sentence;
  /** False once my words have changed. */
  readonly comparable: boolean;
  /** Null in a corpus of dependencies. In one of phrases, the arcs are only derived, and are not compared. */
  readonly trees: TreeDifferences | null;

  constructor(analysis: Analysis, theirs: Sentence) {
    this.mine = pinnedSentence(analysis);
    this.theirs = theirs;
    this.comparable = spell(this.mine.words) === spell(theirs.words);
    this.trees = this.comparable && analysis.structure === 'phrases' ? compareTrees(this.mine, theirs) : null;
  }

  differences(): Difference['open'] {
    if (!this.comparable) return [];
    const ofWords = this.mine.words
      .map((_, index) => ({ word: index + 1, fields: this.#changesTo(index + 1).map(({ field }) => field) }))
      .filter(({ fields }) => fields.length > 0);
    return [...ofWords, ...(this.trees?.all ?? []).map(({ number }) => ({ word: number, fields: [] }))];
  }

  /** What must be taken with these differences, or there would be no tree. */
  along(taken: number[]): number[] {
    return this.trees ? differencesAlong(this.trees, taken) : wordsAlong(this.theirs.words, this.mine.words, taken);
  }

  /** `shown` is my analysis with its suggestions. */
  take(shown: Analysis, taken: number[]): Analysis {
    const { words } = this.mine;
    const along = this.along(taken);
    const changesAt = (word: number): Change[] => (word <= words.length ? this.#changesTo(word) : []);
    const changes = [...taken.flatMap(changesAt), ...along.flatMap(changesAt).filter(isOfArc)];
    const edited = applyChanges(shown, words, changes);
    return this.trees ? takePhrases(edited, this.theirs, this.trees, [...taken, ...along]) : edited;
  }

  #changesTo(word: number): ReturnType<typeof changesTo> {
    return changesTo(this.theirs.words, this.mine.words, word).filter((change) => !this.trees || !isOfArc(change));
  }
}
