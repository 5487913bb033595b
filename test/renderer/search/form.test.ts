import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { blankForm, writeQuery } from '../../../renderer/search/form.ts';
import { blankPhraseForm, writePhraseQuery } from '../../../renderer/search/phrase-form.ts';
import { EXAMPLES } from '../../../renderer/strings/search.ts';
import { read } from '../../app/formats/reading.ts';
import { EXAMPLE, find, graphsOf } from '../../app/search/graphs.ts';

function wordsFound(change, conllu = EXAMPLE) {
  const form = blankForm();
  change(form);
  return find(graphsOf(conllu), writeQuery(form)).matches.map(([word]) => word);
}

test('the form finds words by their own values, their heads and their order', () => {
  expect(wordsFound(() => undefined)).toEqual([1, 2, 3, 4, 5, 6, 7]);
  expect(wordsFound(({ word }) => (word.form = '*e* | .'))).toEqual([1, 3, 4, 7]);
  expect(wordsFound(({ word }) => (word.features = 'Number=Sing|Plur|Tense=Past'))).toEqual([3]);
  expect(wordsFound((form) => Object.assign(form, { label: '*:pass|punct', order: 'before' }))).toEqual([2, 3]);
  expect(wordsFound(({ head }) => (head.upos = 'NOUN|PROPN'))).toEqual([1, 5]);
});

test('whatever word is typed into the form stays text in the query', async () => {
  const word = fc.string({ unit: fc.constantFrom(...'a1"\\/%;}[].$é-'), minLength: 1, maxLength: 6 });
  const property = fc.property(word, fc.constantFrom('', '*'), (typed, wildcard) => {
    const conllu = EXAMPLE.replace('\tby\t', () => `\tQ${typed}\t`);
    expect(wordsFound((form) => (form.word.form = `Q${typed}${wildcard}`), conllu)).toEqual([5]);
  });
  await fc.assert(property, { seed: 2 });
});

test('the form for phrases finds them by their labels, their parents and what they hold or lack', async () => {
  const { conllu } = await read('(S (NP-SBJ (NNS Owls)) (VP (VBP eat) (NP (DT the) (NNS mice))))');
  const found = (change) => {
    const form = blankPhraseForm();
    change(form);
    return find(graphsOf(conllu), writePhraseQuery(form), 'P.label').groups.flatMap(({ values }) => values);
  };
  const part = (cat, form = '') => ({ cat, function: '', form });
  expect(found(() => undefined)).toEqual(['NP', 'NP-SBJ', 'S', 'VP']);
  expect(found((form) => ([form.phrase.cat, form.parent.cat] = ['N*', 'S']))).toEqual(['NP-SBJ']);
  expect(found((form) => Object.assign(form, { part: part('', 'mice'), holding: 'below' }))).toEqual(['NP', 'S', 'VP']);
  expect(found((form) => Object.assign(form, { part: part('NNS'), holding: 'none' }))).toEqual(['S', 'VP']);
});

test('every example is a valid query', () => {
  for (const { query, by } of Object.values(EXAMPLES).flat())
    expect(() => find(graphsOf(EXAMPLE), query, by), query).not.toThrow();
});
