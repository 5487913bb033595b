import { expect, test } from 'vitest';
import { toyTreebank } from '../../app/services/treebank.ts';
import { inFolder } from './espalier.ts';

const QUERY = 'pattern{e:V-[obj|obl]->N}';

test('a file of many batches and a project give the same matches and counts', async () => {
  const { succeed } = inFolder({ 'toy.conllu': toyTreebank(900) });
  await succeed('import toy.espalier toy.conllu --corpus toy');
  for (const [source, where] of [
    ['toy.conllu', { line: 7185 }],
    ['toy.espalier', { corpus: 'toy' }],
  ]) {
    const result = JSON.parse((await succeed(`search ${source} ${QUERY} --json --by e.label --limit 899`)).stdout);
    const groups = [
      { values: ['obj'], count: 600 },
      { values: ['obl'], count: 300 },
    ];
    expect(result).toMatchObject({ count: 900, sentences: 900, groups });
    expect(result.matches).toHaveLength(899);
    expect(result.matches.at(-1)).toEqual({
      ...where,
      sentence: 899,
      sent_id: 'toy-899',
      text: 'a small bird finds bird .',
      nodes: { V: { id: 4, form: 'finds' }, N: { id: 5, form: 'bird' } },
      edges: { e: { head: 4, dependent: 5, label: 'obj' } },
    });
  }
});

test('standard input is searched, and a bad query is pointed at', async () => {
  const { succeed, fail } = inFolder({});
  expect((await succeed(`search - ${QUERY}`, toyTreebank(1))).stdout).toBe(
    'toy-1\tV=3:sees\tN=5:dog\tthe dog sees a dog .\n',
  );
  await fail(
    'search - pattern{X[upos=]}',
    1,
    `column 16: Expected a value, such as VERB or "to be", but found “]”.\n  pattern{X[upos=]}\n${' '.repeat(17)}^`,
  );
});

test('phrases and empty elements are printed with their places', async () => {
  const { succeed } = inFolder({ 'a.ptb': '(S (NP-SBJ-1 (DT The) (NN owl)) (VP (VBN seen) (NP (-NONE- *-1))))' });
  const search = async (flags = '') => (await succeed(`search a.ptb pattern{empty\tT;A\tsameindex\tT}${flags}`)).stdout;
  expect(await search()).toBe('a-1\tT=3+:*-1\tA=1-2:NP-SBJ-1\tThe owl seen\n');
  expect(JSON.parse(await search(' --json')).matches[0].nodes).toEqual({
    T: { kind: 'empty', label: '*-1', after: 3, text: '*-1' },
    A: { kind: 'phrase', label: 'NP-SBJ-1', first: 1, last: 2, text: 'The owl' },
  });
});
