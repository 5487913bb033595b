import { describe, expect, test } from 'vitest';
import { pinnedSentence } from '../../../app/treebank/analysis.ts';
import { mergeSentences, splitSentence } from '../../../app/treebank/edits/sentences.ts';
import { bracketingOf, pinnedBracketing } from '../../../app/treebank/phrases/bracketing.ts';
import { withPhrases } from '../../../app/treebank/phrases/suggesting.ts';
import { write } from '../formats/reading.ts';
import { analysisOf, edited, NEGRA, PENN, PSD, sketch, suggest } from './phrases.ts';

const brackets = ({ sentence }) => write('brackets', [sentence]).text.replace(/\s+/g, ' ').trim();
const listed = (bracketing) => bracketing.brackets.map(({ label, start, end }) => `${label} ${start} ${end}`);
const guessed = async () => suggest(await analysisOf(PENN, 'ignore'), 'S 0 7', 'VP 1 6', 'NP 2 6', 'NP 2 4', 'PP 4 6');

describe('bracketing', () => {
  test('a crossed phrase gives up the shared words and becomes a suggestion', async () => {
    const analysis = edited(await analysisOf(PENN), { kind: 'bracket', first: 4, last: 5, label: 'X' });
    expect(sketch(analysis)).toContain('[NP [NP? the] [X owl with] [PP? [NP lenses]]]');
    expect(analysis.phrases.whole).toBe(false);
  });

  test('a bracket replaces a suggested one on the same words, and goes under a pinned one', async () => {
    const edit = { kind: 'bracket', first: 3, last: 4, label: 'NX' };
    expect(sketch(edited(await guessed(), edit))).toContain('[NP? [NX the owl] [PP?');
    expect(sketch(edited(await analysisOf(PENN), edit))).toContain('[NP [NP [NX the owl]] [PP');
  });

  test('a dissolved span is closed to the model, but for the rest of a chain on it', async () => {
    const chain = suggest(await analysisOf(PENN, 'ignore'), 'S 1 6', 'VP 1 6');
    expect(pinnedBracketing(edited(chain, { kind: 'dissolve', node: 'S' }))).toEqual({
      brackets: [{ label: 'VP', start: 1, end: 6 }],
      dissolved: [{ start: 1, end: 6 }],
      whole: false,
    });
  });

  test('a label keeps the index, and a function tag comes and goes before it', async () => {
    const relabelled = edited(await analysisOf(PSD), { kind: 'relabel', node: 'WNP-1', label: 'W (PP)\t' });
    expect(sketch(relabelled)).toContain('[W-PP-1 What]');
    const tagged = edited(relabelled, { kind: 'function-tag', node: 'W-PP-1', tag: '-LFD' });
    expect(sketch(edited(tagged, { kind: 'function-tag', node: 'W-PP-LFD-1', tag: 'PP' }))).toContain('[W-LFD-1 What]');
    expect(() => edited(tagged, { kind: 'relabel', node: 'IP-SUB', label: 'CODE' })).toThrow('without words');
  });

  test('accepting pins all, and needs a phrase', async () => {
    const accepted = edited(await guessed(), { kind: 'accept' });
    expect(pinnedBracketing(accepted)).toEqual(bracketingOf(accepted.sentence));
    const bare = await analysisOf(PENN, 'ignore');
    expect(() => edited(bare, { kind: 'accept' })).toThrow('no phrase yet');
  });
});

describe('moving', () => {
  test.each([
    ['PP', 'VP', '[VP saw [NP [NP the owl]] [PP with [NP lenses]]]'],
    ['with', 'VP', '[VP saw [NP [NP the owl]] with [PP [NP lenses]]]'],
    ['with', ['NP', 5 + 1], '[PP [NP with lenses]]'],
    ['owl', 'NP-SBJ', '[NP-SBJ She saw the owl] [VP [NP [PP with [NP lenses]]]]'],
    ['saw', 'PP', '[VP [NP [PP saw [NP the owl] with [NP lenses]]]]'],
  ])('%s goes under %s and the words keep their order', async (node, parent, expected) => {
    expect(sketch(edited(await analysisOf(PENN), { kind: 'move-node', node, parent }))).toContain(expected);
  });

  test('no model may put a phrase back between a moved node and its parent', async () => {
    const moved = edited(await guessed(), { kind: 'move-node', node: 'PP', parent: 'VP' });
    const { dissolved } = pinnedBracketing(moved);
    expect(listed(pinnedBracketing(moved))).toEqual(['VP 1 6', 'PP 4 6']);
    expect(dissolved.map(({ start, end }) => [start, end])).toEqual([
      [2, 6],
      [3, 6],
    ]);
  });

  test('a phrase cannot go inside itself', async () => {
    const analysis = await analysisOf(PENN);
    expect(() => edited(analysis, { kind: 'move-node', node: 'VP', parent: 'PP' })).toThrow('inside itself');
  });
});

describe('empty elements', () => {
  test('one is written as its file writes them, and co-indexed with a new number', async () => {
    const add = { kind: 'add-empty', node: 'saw', side: 'after', text: 'NP *ICH*' };
    const penn = edited(await analysisOf(PENN), add, { kind: 'coindex', node: '-NONE- *ICH*', other: 'PP' });
    expect(brackets(penn)).toMatch(/\(VBD saw\) \(NP \(-NONE- \*ICH\*-1\)\).*\(PP-1 /);
    const psd = edited(await analysisOf(PSD), { kind: 'coindex', node: 'NP-SBJ *pro*', other: 'NP-SBJ' });
    expect(brackets(edited(psd, { ...add, node: 'eat' }))).toMatch(/NP-SBJ-2 .*\*pro\*-2.*eat\) \(NP \*ICH\*\)\)/);
  });

  test('taking one index of a pair takes the other, and deleting takes the emptied phrase', async () => {
    expect(sketch(edited(await analysisOf(PSD), { kind: 'coindex', node: 'WNP-1', other: null }))).not.toContain('-1');
    const added = edited(await analysisOf(PENN), { kind: 'add-empty', node: 'VP', side: 'before', text: 'NP *' });
    expect(brackets(edited(added, { kind: 'remove-empty', node: '-NONE- *' }))).toBe(PENN);
  });

  test('traces, indices and the ID survive a re-parse that would have none of them', async () => {
    const free = edited(await analysisOf(PSD), { kind: 'unpin-phrases' });
    expect(listed(pinnedBracketing(free))).toEqual(['WNP 0 1', 'IP-SUB 1 7', 'IP-INF 5 7']);
    const parsed = suggest(free, 'S 0 8', 'WNP 0 1', 'IP-SUB 1 7', 'X 1 3', 'IP-INF 5 7');
    expect(sketch(parsed)).toBe(
      '<CODE <q>> [S? [WNP-1 What] [IP-SUB <NP-OB1 *T*-1> [X? did the] owl want [IP-INF <NP-SBJ *pro*> to eat]] ?]',
    );
    expect(brackets(parsed)).toMatch(/\(ID OWL,1\)\)$/);
    expect(brackets({ sentence: pinnedSentence(parsed) })).not.toMatch(/\((S|X) /);
  });

  test('a hidden tree keeps only its ID and CODE nodes', async () => {
    const hidden = await analysisOf(PSD, 'reference');
    expect(sketch(hidden)).toBe('<CODE <q>> What did the owl want to eat ?');
    expect(brackets(hidden)).toContain('(ID OWL,1)');
    expect(pinnedBracketing(hidden)).toBeNull();
  });

  test('parsing a file passes the index of a lost phrase on', async () => {
    const { sentence, pins } = await analysisOf(PSD);
    const parse = { brackets: [{ label: 'NP', start: 0, end: 2 }], tags: pins.map(() => 'T') };
    expect(brackets({ sentence: withPhrases(sentence, parse) })).toContain('(NP-1 (T What) (NP-OB1 *T*-1) (T did))');
  });
});

describe('words and sentences', () => {
  test('the tree follows words that are split, deleted and respelled', async () => {
    const analysis = edited(
      await analysisOf(PENN),
      { kind: 'split-word', word: 6, forms: ['lens', 'es'], token: false },
      { kind: 'delete-word', word: 1 },
      { kind: 'cell', word: 3, column: 'form', value: 'bat' },
    );
    expect(sketch(analysis)).toBe('[ROOT [S [VP saw [NP [NP the bat] [PP with [NP lens es]]]] .]]');
    expect(analysis.phrases.tags).toEqual([true, true, true, true, true, false, true]);
  });

  test('each half of a sentence gets its phrases, traces and ID, and a merge keeps indices apart', async () => {
    const whole = await analysisOf(PSD);
    const halves = splitSentence(whole, 6, ['a', 'b']);
    expect(brackets(halves[0])).toMatch(/\*T\*-1.*want\)\)\) \(ID a\)\)$/);
    expect(brackets(halves[1])).toBe('( (CP-QUE (IP-SUB (IP-INF (NP-SBJ *pro*) (TO to) (VB eat))) (. ?)) (ID b))');
    const twice = brackets(mergeSentences(whole, whole, 'both'));
    expect(twice.match(/WNP-\d|\*T\*-\d|ID \w+/g)).toEqual(['WNP-1', '*T*-1', 'WNP-2', '*T*-2', 'ID both']);
  });

  test('merged sentences share one ROOT', async () => {
    const [one, other] = await Promise.all(['a', 'b'].map((form) => analysisOf(`(ROOT (S (X ${form})))`)));
    expect(brackets(mergeSentences(one, other, 'both'))).toBe('(ROOT (S (X a)) (S (X b)))');
  });
});

describe('discontinuous trees', () => {
  const rows = ({ sentence }) => write('negra', [sentence]).text.replace(/\t+/g, ' ');

  test('a suggestion leaves gaps, edge labels and secondary edges as they are', async () => {
    const analysis = await analysisOf(NEGRA);
    const free = edited(analysis, { kind: 'pin-node', node: 'NP', pinned: false });
    expect(rows(suggest(free, ...listed(bracketingOf(analysis.sentence))))).toBe(rows(analysis));
  });

  test('a move makes a gap, and a new phrase is numbered below its parent', async () => {
    const analysis = edited(
      await analysisOf(NEGRA),
      { kind: 'bracket', first: 3, last: 6, label: 'CNP' },
      { kind: 'move-node', node: 'die', parent: 'VP' },
      { kind: 'function-tag', node: 'CNP', tag: 'SB' },
    );
    expect(sketch(analysis)).toBe(', . [S hat [CNP sie [NP Nacht]] [VP Eulen die gesehen]]');
    expect(rows(analysis)).toContain('#500 NP -- APP 501\n#501 CNP -- SB 503\n#502 VP -- OC 503\n#503 S');
  });
});
