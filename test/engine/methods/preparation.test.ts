import { describe, expect, it } from 'vitest';
import { withoutTree } from '../../../engine/corpus/corpus.ts';
import { decodeModel } from '../../../engine/model/file.ts';
import { sentence, TOY_TREES, train, withoutTags } from '../sentences.ts';

const text = TOY_TREES.map(withoutTree);

describe('the spare tagger', () => {
  it.each([
    ['em', {}, true],
    ['word-classes', { tags: 'xpos' }, true],
    ['word-classes', { tags: 'upos' }, false],
    ['attach-left', {}, false],
  ])('of %s with %j on tagged text: %s', async (method, settings, expected) => {
    const { model } = await train(method, { text, settings });
    expect(decodeModel(model).tagger !== null).toBe(expected);
  });

  it('is no spare where the text lacks tags, even for a baseline', async () => {
    const bare = withoutTags(text[0]);
    const { parser } = await train('attach-left', { text: [...text, bare] });
    expect(parser.annotate(bare).tags).toEqual(['DET', 'NOUN', 'VERB', 'PUNCT']);
  });
});

describe('what is remembered from the run before', () => {
  const base = { text: [...text, withoutTags(text[1])], trees: TOY_TREES.slice(0, 1), settings: { iterations: 2 } };
  const modelOf = async (options) => Buffer.from((await train('em', options)).model).toString('base64');

  it.each([
    ['a setting', { settings: { iterations: 2, smoothing: 3 } }],
    ['the longest sentence', { settings: { iterations: 2, 'max-length': 4 } }],
    ['a tag', { text: [sentence('the/PRON dog/NOUN barks/VERB ./PUNCT'), ...base.text.slice(1)] }],
    ['a tree', { trees: TOY_TREES.slice(1, 2) }],
  ])('does not show in the model after %s has changed', async (_, change) => {
    await modelOf({ text: [sentence('other/ADJ words/NOUN')] });
    const afresh = await modelOf({ ...base, ...change });
    expect(await modelOf(base)).not.toBe(afresh);
    expect(await modelOf({ ...base, ...change })).toBe(afresh);
  });
});
