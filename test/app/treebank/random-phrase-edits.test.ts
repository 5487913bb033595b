import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { crosses } from '../../../engine/corpus/brackets.ts';
import { applySuggestion, shownSuggestion } from '../../../app/treebank/analysis.ts';
import { applyEdit, EditError } from '../../../app/treebank/edits.ts';
import { mergeSentences, splitSentence } from '../../../app/treebank/edits/sentences.ts';
import { bracketingOf, pinnedBracketing } from '../../../app/treebank/phrases/bracketing.ts';
import { nameOf } from '../../../app/treebank/phrases/outline.ts';
import { fittingPhrases } from '../../../app/treebank/phrases/stored.ts';
import { listNodes, listWords } from '../../../app/treebank/phrases/tree.ts';
import { read, write } from '../formats/reading.ts';
import { analysisOf, itemsOf, NEGRA, PENN, PSD, sketch } from './phrases.ts';

const LABELS = ['NP', 'S', 'VP-PRD', 'PP-3', 'a (b)\tc'];

/** What each step does, given three random numbers. The repeated ones are the likelier to go wrong. */
const STEPS = [
  ...Array(3).fill(({ node, other }) => ({ kind: 'move-node', node, parent: other })),
  ...Array(2).fill(({ word, later, label }) => ({ kind: 'bracket', first: word, last: later, label })),
  ({ node }) => ({ kind: 'move-node', node, parent: null }),
  ({ node, label }) => ({ kind: 'wrap', node, label }),
  ({ node, label }) => ({ kind: 'relabel', node, label }),
  ({ node }) => ({ kind: 'function-tag', node, tag: 'SBJ' }),
  ({ node }) => ({ kind: 'dissolve', node }),
  ({ node, odd }) => ({ kind: 'pin-node', node, pinned: odd }),
  () => ({ kind: 'unpin-phrases' }),
  ({ node, odd }) => ({ kind: 'add-empty', node, side: odd ? 'before' : 'after', text: 'NP *new*' }),
  ({ node }) => ({ kind: 'change-empty', node, text: 'WNP 0' }),
  ({ node }) => ({ kind: 'remove-empty', node }),
  ({ node, other }) => ({ kind: 'coindex', node, other }),
  ({ word }) => ({ kind: 'part-of-speech', word, tag: 'X' }),
  () => ({ kind: 'accept' }),
  ({ word }) => ({ kind: 'insert-word', after: word - 1, form: 'new' }),
  ({ word }) => ({ kind: 'delete-word', word }),
  ({ word }) => ({ kind: 'split-word', word, forms: ['a', 'b'], token: false }),
  ({ word }) => ({ kind: 'merge-words', word }),
  ({ word }) => ({ kind: 'split-and-merge', word }),
  ...Array(3).fill(({ seed }) => ({ kind: 'parse', seed })),
];

function choose(analysis, [step, one, two]) {
  const items = itemsOf(analysis).slice(1);
  const phrases = items.filter(({ kind }) => kind !== 'word');
  const [word, later] = [one, two].map((number) => 1 + (number % analysis.pins.length)).sort((a, b) => a - b);
  const [node, other] = [items[one % items.length], phrases[two % phrases.length] ?? items[0]].map(nameOf);
  return STEPS[step % STEPS.length]({ node, other, word, later, label: LABELS[two % 5], odd: two % 2 > 0, seed: one });
}

/** As a model does: any tree that keeps the pins. */
function parse(analysis, seed) {
  const { brackets, whole } = pinnedBracketing(analysis) ?? { brackets: [], whole: false };
  const length = analysis.pins.length;
  for (let turn = 1; turn <= 6 && !whole; turn++) {
    const start = (seed * turn) % length;
    const bracket = { start, end: start + 1 + ((seed + 7 * turn) % (length - start)), label: LABELS[turn % 3] };
    if (!brackets.some((other) => crosses(other, bracket))) brackets.push(bracket);
  }
  brackets.sort((one, other) => one.start - other.start || other.end - one.end);
  return applySuggestion(analysis, { brackets, tags: analysis.pins.map(() => 'T') });
}

function take(analysis, edit) {
  if (edit.kind === 'parse') return parse(analysis, edit.seed);
  if (edit.kind !== 'split-and-merge') return applyEdit(analysis, edit);
  return mergeSentences(...splitSentence(analysis, edit.word, ['a', 'b']), 'ab');
}

const nodesOf = ({ sentence }) => listNodes(fittingPhrases(sentence).roots);
const emptiesOf = (analysis) => nodesOf(analysis).filter(({ kind }) => kind === 'empty');
const spelled = (analysis) => emptiesOf(analysis).map(({ text }) => text);
const indices = (analysis) => nodesOf(analysis).flatMap(({ label }) => label?.match(/-\d+$/) ?? []);

function check(before, edit, after) {
  const { roots, source } = fittingPhrases(after.sentence);
  const ids = after.sentence.words.map((_, index) => index + 1);
  if (source === 'brackets') expect(listWords(roots).map(({ id }) => id)).toEqual(ids);
  expect(after.phrases.tags).toHaveLength(ids.length);
  expect(after.phrases.dissolved.filter(({ start, end }) => start >= end || end > ids.length)).toEqual([]);
  const gain = { 'add-empty': 1, 'remove-empty': -1 }[edit.kind] ?? 0;
  expect(emptiesOf(after)).toHaveLength(emptiesOf(before).length + gain);
  if (edit.kind !== 'parse') return;
  expect(pinnedBracketing(after)).toEqual(pinnedBracketing(before));
  expect([spelled(after), indices(after).sort()]).toEqual([spelled(before), indices(before).sort()]);
  // The interface sends back what it shows, and the core must arrive at the same tree.
  expect(bracketingOf(applySuggestion(before, shownSuggestion(after)).sentence)).toEqual(bracketingOf(after.sentence));
}

const tiger = async () => write('tiger', [(await analysisOf(NEGRA)).sentence]).text;

test.each([
  ['Penn', 'brackets', 'in.mrg', () => PENN],
  ['CorpusSearch', 'brackets', 'in.psd', () => PSD],
  ['NEGRA', 'negra', 'in.export', () => NEGRA],
  ['TIGER', 'tiger', 'in.xml', tiger],
])(
  'no edits or re-parses of a %s tree lose a word, trace or ID, and its file reads back',
  async (_, format, name, text) => {
    const starts = [await analysisOf(await text(), 'trusted', name), await analysisOf(await text(), 'ignore', name)];
    const steps = fc.array(fc.tuple(fc.nat(999), fc.nat(999), fc.nat(999)), { minLength: 8, maxLength: 20 });
    const property = fc.asyncProperty(fc.nat(3), steps, async (start, numbers) => {
      let analysis = starts[Number(start === 3)];
      for (const step of numbers) {
        const edit = choose(analysis, step);
        try {
          const next = take(analysis, edit);
          check(analysis, edit, next);
          analysis = next;
        } catch (error) {
          if (!(error instanceof EditError))
            throw new Error(`${JSON.stringify(edit)} on ${sketch(analysis)}`, { cause: error });
        }
      }
      const { text: written } = write(format, [analysis.sentence]);
      const { sentences, errors } = await read(written, {}, name);
      expect([errors, sentences.length]).toEqual([[], 1]);
      expect(sentences[0].words.map(({ form }) => form)).toEqual(
        analysis.sentence.words.map(({ form }) => form.replace(/ /g, format === 'tiger' ? ' ' : '_')),
      );
      expect(bracketingOf(sentences[0])).toEqual(bracketingOf(analysis.sentence));
    });
    await fc.assert(property, { seed: 6, endOnFailure: true, numRuns: 30 });
  },
);
