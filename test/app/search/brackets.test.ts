import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { emptySentence } from '../../../app/formats/conllu/block.ts';
import { Pair } from '../../../app/search/compare/pair.ts';
import { startAnalysis } from '../../../app/treebank/analysis.ts';
import { bracketingOf } from '../../../app/treebank/phrases/bracketing.ts';
import { withPhrases } from '../../../app/treebank/phrases/suggesting.ts';
import { bareWord } from '../../../app/treebank/sentence.ts';

const words = [...'abcde'].map(bareWord);

/** Brackets that would cross an earlier one are left out. */
const trees = fc
  .array(fc.tuple(fc.nat(4), fc.nat(4), fc.constantFrom('NP', 'NP-SBJ', 'VP')), { minLength: 1, maxLength: 7 })
  .map((drawn) => {
    const brackets = drawn
      .map(([one, other, label]) => ({ start: Math.min(one, other), end: Math.max(one, other) + 1, label }))
      .sort((one, other) => one.start - other.start || other.end - one.end);
    return withPhrases({ ...emptySentence(), words }, { brackets, tags: words.map(() => 'N') });
  });

test('taking a difference settles it and those along with it, touches no other, and in the end gives their tree', async () => {
  await fc.assert(
    fc.property(trees, trees, fc.nat(), (mine, theirs, choice) => {
      let analysis = startAnalysis(mine, 'trusted', 'phrases');
      for (let pair = new Pair(analysis, theirs); pair.trees.all.length > 0;) {
        const before = pair.trees.all;
        const { number } = before[choice % before.length];
        const settled = [number, ...pair.along([number])];
        analysis = pair.take(analysis, [number]);
        pair = new Pair(analysis, theirs);
        expect(pair.trees.all).toEqual(before.filter((one) => !settled.includes(one.number)));
        expect(analysis.phrases.whole).toBe(true);
      }
      expect(bracketingOf(analysis.sentence)).toEqual(bracketingOf(theirs));
    }),
    { seed: 1, numRuns: 100 },
  );
});
