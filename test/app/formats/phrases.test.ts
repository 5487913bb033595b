import { readFileSync } from 'node:fs';
import * as fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { emptySentence, formatConllu, parseConllu } from '../../../app/formats/conllu/block.ts';
import { bareWord } from '../../../app/treebank/sentence.ts';
import { dataPath, hasData } from '../../support/data.ts';
import { read, row, write } from './reading.ts';
import { bracketTokens, NEGRA, PENN, PSD, TIGER, xmlEvents } from './samples.ts';

const column = (sentence, name) => sentence.words.map((word) => word[name]);
const readAny = (content, options = {}) => read(content, options, 'in.txt');
/** Through the form in which a project stores a sentence. */
const back = async (content, format = undefined) => {
  const found = await readAny(content);
  expect(found.errors).toEqual([]);
  return write(
    format ?? found.format,
    found.sentences.map((sentence) => parseConllu(formatConllu(sentence))),
  );
};

describe('brackets', () => {
  test('give words with XPOS and heads, and no word for an empty element', async () => {
    const [sentence] = (await readAny(PENN)).sentences;
    expect(column(sentence, 'form')).toEqual(['The', 'owl', 'tried', 'to', 'sleep', '(', '1/2', ')', '.']);
    expect(column(sentence, 'xpos').slice(0, 3)).toEqual(['DT', 'NN', 'VBD']);
    expect(column(sentence, 'head')).toEqual([2, 3, 0, 5, 3, 7, 5, 7, 3]);
    expect(column(sentence, 'deprel').slice(0, 3)).toEqual(['dep', 'sbj', 'root']);
  });

  test('of CorpusSearch give ids and lemmas', async () => {
    const { sentences, lines } = await readAny(PSD);
    expect([sentences.length, lines]).toEqual([1, [5]]);
    expect(sentences[0].comments[0]).toBe('# sent_id = TALE,1.2');
    expect(column(sentences[0], 'form')).toEqual(['sá', 'Norður-Noreg', '0', '.']);
    expect(column(sentences[0], 'lemma')).toEqual(['sjá', 'norður-noregur', '0', '.']);
  });

  test.each([PENN, PSD])('come back whole (%#)', async (content) => {
    const { text, losses } = await back(content);
    expect([bracketTokens(text), losses]).toEqual([bracketTokens(content), []]);
  });

  test('have the last noun as the head of a noun phrase', async () => {
    expect(column((await readAny('(NP (NN barn) (NNS owls))')).sentences[0], 'head')).toEqual([2, 0]);
  });

  test('follow other head rules, and a bad rule is named by its line', async () => {
    const tree = '(S (NP (DT the) (NN owl)) (VP (VBZ sleeps)))';
    const { sentences } = await readAny(tree, { headRules: 'NP left DT\nS right' });
    expect(column(sentences[0], 'head')).toEqual([3, 1, 0]);
    await expect(readAny(tree, { headRules: '\nNP DT' })).rejects.toThrow(/head rules:2: .*left or right/);
    for (const pattern of ['S*'.repeat(5), 'S|'.repeat(20_000)])
      await expect(readAny(tree, { headRules: `VP left ${pattern}` })).rejects.toThrow('head rules:1: a pattern may');
  });

  test.each([
    ['(S (NP (N b))\n  (VP (V c))', 'in.txt:3: the tree that starts here lacks 1 closing bracket'],
    ['(S (NP (N b)))\n  (VP (V c)))', 'in.txt:4: the tree has a closing bracket too many'],
    [`${'(X '.repeat(9000)}b${')'.repeat(9000)}`, 'in.txt:3: the brackets are nested more than 1200 deep'],
  ])('that are broken cost one tree (%#)', async (broken, message) => {
    const { sentences, errors } = await readAny(`(S\n  (N a))\n${broken}\n(S\n  (N d))\n`);
    expect([sentences.map(({ words }) => words[0].form), errors]).toEqual([['a', 'd'], [message]]);
  });

  test('keep a respelled word in its tree, and say when the words no longer fit', async () => {
    const [sentence] = (await readAny('(S (NP (N owl)) (VP (V eats) (NP (N mice))))')).sentences;
    const [owl, eats, mice] = sentence.words;
    const written = (...words) => write('brackets', [{ ...sentence, words }]);
    expect(written({ ...owl, form: 'owl(s)' }, eats, mice)).toEqual({
      text: '(S (NP (N owl-LRB-s-RRB-)) (VP (V eats) (NP (N mice))))\n',
      losses: [],
    });
    expect(written(owl, eats)).toMatchObject({ text: '(ROOT (VP (N owl) (V eats)))\n' });
    for (const words of [
      [owl, eats],
      [eats, mice, bareWord('now')],
    ])
      expect(written(...words).losses[0]).toContain('no longer fit');
    expect(written({ ...owl, head: 3 }, eats, mice).losses).toEqual([
      expect.stringContaining('changes to the dependencies'),
    ]);
  });
});

describe('NEGRA and TIGER', () => {
  test('NEGRA comes back byte for byte, with its tables and its gap', async () => {
    expect(await back(NEGRA)).toEqual({ text: NEGRA, losses: [] });
    const [sentence] = (await readAny(NEGRA)).sentences;
    expect([column(sentence, 'head'), column(sentence, 'deprel')]).toEqual([
      [4, 0, 2, 2, 2],
      ['OA', 'root', 'SB', 'OC', 'punct'],
    ]);
  });

  test('TIGER comes back with its header, subcorpora, secondary edges and unknown parts', async () => {
    const { text, losses } = await back(TIGER);
    expect([xmlEvents(text), losses]).toEqual([xmlEvents(TIGER), []]);
  });

  test('each converts to the other, and a gap is reported as lost in brackets', async () => {
    const rows = (text) => text.match(/^\S+\t.*\d$/gm);
    expect(rows((await back((await back(NEGRA, 'tiger')).text, 'negra')).text)).toContain(
      'Mäuse\tMaus\tNN\tAcc.Pl\tOA\t500\tOA\t501',
    );
    const { text, losses } = await back(NEGRA, 'brackets');
    expect(text).toBe('(ROOT (S (NN Mäuse) (VAFIN hat) (PPER sie) (VP (VVPP gejagt))) ($. .))\n');
    expect(losses.join()).toMatch(/crossing branches.*edge labels.*lemmas.*features/);
  });

  test.each([
    [NEGRA.replace('OC\t501', 'OC\t777') + NEGRA, /:12: the parent is 777/],
    [NEGRA.replace('OC\t501', 'OC\t500') + NEGRA, /:6: some phrases .* contain each other/],
    [NEGRA.replace('#EOS 7\n', '') + NEGRA, /:6: .* no #EOS/],
    [TIGER.replace('idref="a2"', 'idref="nowhere"'), /:\d+: the edge points at “nowhere”/],
    [TIGER.replace('pos="NN"', 'pos=NN'), /:8: the XML is not well formed/],
    [TIGER.slice(0, TIGER.lastIndexOf('</terminals>')), /:\d+: the XML is not well formed: unclosed/],
  ])('a broken sentence costs only itself (%#)', async (content, message) => {
    const { sentences, errors } = await readAny(content);
    expect([sentences.length, errors]).toEqual([1, [expect.stringMatching(message)]]);
  });

  test('XML is read in the encoding that it declares', async () => {
    const content = Buffer.from(TIGER.replace('UTF-8', 'ISO-8859-2').replace('Eulen', '\xb3'), 'latin1');
    expect((await readAny(content)).sentences[0].words[0].form).toBe('ł');
  });
});

describe('dependencies', () => {
  const form = fc.string({ unit: fc.constantFrom(...'ab()<&"%;=#*0é\u2028'), minLength: 1, maxLength: 4 });
  const trees = fc.array(fc.tuple(form, fc.nat(), fc.nat()), { minLength: 1, maxLength: 12 }).map((parts) => {
    const order = [...parts.keys()].sort((one, other) => parts[one][1] - parts[other][1]);
    const words = parts.map(([form, , choice], index) => {
      const rank = order.indexOf(index);
      return { ...bareWord(form), xpos: 'X', head: rank ? order[choice % rank] + 1 : 0, deprel: rank ? 'obj' : 'root' };
    });
    return { ...emptySentence(), words };
  });

  test.each(['tiger', 'negra', 'brackets'])(
    'keep their words in %s, and their arcs where edges have labels',
    (format) =>
      fc.assert(
        fc.asyncProperty(trees, async (sentence) => {
          const [again] = (await readAny(write(format, [sentence]).text, { format })).sentences;
          expect(column(again, 'form')).toEqual(column(sentence, 'form'));
          if (format !== 'brackets') expect(column(again, 'head')).toEqual(column(sentence, 'head'));
        }),
        { seed: 5, numRuns: 25 },
      ),
  );

  test('in a chain of 3,000 words overflow no stack', async () => {
    const chain = parseConllu(Array.from({ length: 3000 }, (_, index) => row(index + 1, 'n', index)).join(''));
    const { sentences } = await readAny(write('brackets', [chain]).text);
    expect(sentences[0].words).toHaveLength(3000);
    for (const format of ['brackets', 'tiger', 'negra', 'svg', 'latex'])
      expect(write(format, sentences).text.length).toBeGreaterThan(9000);
  });
});

describe.skipIf(!hasData)('public data', () => {
  const words = (text) => text.trim().split(/\s+/);
  test.each([
    ['psd/1883.voggur.nar-fic.psd', 2047, bracketTokens],
    ['evalb/sample.tst', 133, bracketTokens],
    ['tiger-xml/squoia-de.xml', 527, xmlEvents],
    ['negra-export/alpinosample.export', 76, String],
    ['negra-export/discontinuous.export', 9, words],
    ['conllu-plus/test.conllup', 37, String],
    ['conllu-plus/parseme_test_en.cupt', 97, String],
  ])('%s has %d words, and comes back with nothing lost', async (name, count, normalize) => {
    const content = readFileSync(dataPath('formats', name), 'utf8');
    expect((await readAny(content)).sentences.flatMap((sentence) => sentence.words)).toHaveLength(count);
    const { text, losses } = await back(content);
    expect([normalize(text), losses]).toEqual([normalize(content), []]);
  });

  test.each(['GUM_news_iodine.conll10', 'squoia-quz.conll'])('%s comes back as CoNLL-X', async (name) => {
    const content = readFileSync(dataPath('formats/conll-x', name), 'utf8');
    const { text, losses } = await back(content, 'conllx');
    expect([text.trimEnd(), losses]).toEqual([content.trimEnd(), []]);
  });
});
