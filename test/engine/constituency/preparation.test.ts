import * as fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { binarize, bracketsOf, nodesOf, tagsOf } from '../../../engine/constituency/grammar/preparation.ts';
import { projectPhrases } from '../../../engine/constituency/projection.ts';
import { Guesser } from '../../../engine/constituency/words/guesser.ts';
import { shapeOf } from '../../../engine/constituency/words/shape.ts';
import { categoryOf, crosses } from '../../../engine/corpus/brackets.ts';
import { allTrees } from '../enumeration.ts';
import { example } from './toy.ts';

const { node } = fc.letrec((tie) => ({
  node: fc.oneof(
    { maxDepth: 5 },
    fc.constantFrom('(N w)', '(V w)', '(S w)'),
    fc
      .tuple(fc.constantFrom('S', 'NP', 'NP-SBJ', 'VP'), fc.array(tie('node'), { minLength: 1, maxLength: 4 }))
      .map(([label, children]) => `(${label} ${children.join(' ')})`),
  ),
}));

describe('preparing a tree', () => {
  it('can be undone, whatever its chains, its wide phrases and its number of roots', () => {
    fc.assert(
      fc.property(fc.array(node, { minLength: 1, maxLength: 3 }), (roots) => {
        const { tags, brackets } = example(roots.join(' '));
        const tree = binarize(tags, brackets);
        expect(tagsOf(tree)).toEqual(tags);
        expect(bracketsOf(tree)).toEqual(brackets.map((one) => ({ ...one, label: categoryOf(one.label) })));
        expect(nodesOf(tree)).toHaveLength(2 * tags.length - 1);
      }),
      { seed: 1, numRuns: 200 },
    );
  });

  it('builds a wide phrase from the left', () => {
    const { tags, brackets } = example('(S (VP (V a) (N b) (N c)))');
    expect(binarize(tags, brackets)).toMatchObject({
      name: 'VP',
      above: ['S'],
      children: [{ kind: 'part', name: 'VP', start: 0, end: 2 }, { kind: 'tag' }],
    });
  });
});

describe('brackets from dependencies', () => {
  const project = (heads, tags, labels = tags.map(() => 'dep')) =>
    projectPhrases(
      { heads, tags, labels, confidence: tags.map(() => 0.9) },
      tags.map((tag) => (tag === 'PUNCT' ? ',' : 'w')),
    );

  it('make the usual phrases', () => {
    const tags = ['DET', 'NOUN', 'VERB', 'ADP', 'DET', 'NOUN'];
    const brackets = project([1, 2, -1, 5, 5, 2], tags, ['det', 'nsubj', 'root', 'case', 'det', 'obl']);
    expect(brackets.map(({ label, start, end }) => `${label} ${start} ${end}`)).toEqual([
      'S 0 6',
      'NP 0 2',
      'PP 3 6',
      'NP 4 6',
    ]);
  });

  it('leave a comma between them', () => {
    expect(project([-1, 3, 3, 0], ['VERB', 'PUNCT', 'DET', 'NOUN'])[1]).toMatchObject({
      label: 'NP',
      start: 2,
      end: 4,
    });
  });

  it('never cross, even where arcs do', () => {
    for (const heads of allTrees(5)) {
      const brackets = project(heads, ['ADP', 'PUNCT', 'VERB', 'SCONJ', 'NOUN']);
      expect(brackets.filter((one) => one.start >= one.end || brackets.some((other) => crosses(one, other)))).toEqual(
        [],
      );
    }
  });
});

describe('an unknown word', () => {
  it.each([
    ['Москва', 'Aa'],
    ['3.14', '0.0'],
    ['食べる', 'Hh'],
    ['ルール', 'K'],
    ['किताब', 'x'],
  ])('such as %s has a shape', (form, shape) => expect(shapeOf(form)).toBe(shape));

  it.each([
    [['walking', 'singing'], ['table', 'stone'], 'jumping'],
    [['читать', 'писать'], ['книга', 'дорога'], 'бегать'],
    [['食べる', '見せる'], ['学校', '先生'], '調べる'],
    [['anasoma', 'anapika'], ['kitabu', 'kikombe'], 'anaruki'],
  ])('gets the tag of %j, not of %j, if it is %s', (verbs, nouns, form) => {
    const guesser = new Guesser([...verbs.map((verb) => [verb, 0]), ...nouns.map((noun) => [noun, 1])], 2);
    const [verb, noun] = guesser.guess(form);
    expect(verb + noun).toBeCloseTo(1, 9);
    expect(verb).toBeGreaterThan(1.5 * noun);
  });
});
