import * as fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { holdInMemory, unzipped } from '../../../app/formats/decoding/bytes.ts';
import { formatHypothesis, readNbestLists } from '../../../app/formats/nbest/reader.ts';
import { lineSplitter } from '../../../app/services/judging/files-words.ts';

const read = async (content) =>
  readNbestLists({ file: 'n.best', bytes: await unzipped(holdInMemory(Buffer.from(content)), 'n.best'), warn() {} });
const GOOD = '0 ||| café open ||| LM0= -2.5 TM0= -1 -2e-1 ||| -3.7\n';

describe('n-best lists', () => {
  it.each([
    ['LM0= -2.5 TM0= -1 .5', { LM0: -2.5, TM0: -1, 'TM0#2': 0.5 }],
    ['lm: -2.5 tm: -1 +5', { lm: -2.5, tm: -1, 'tm#2': 5 }],
    ['lm=-2.5 pair_a:b=1', { lm: -2.5, 'pair_a:b': 1 }],
    ['-2.5 -1', { features: -2.5, 'features#2': -1 }],
    ['', {}],
  ])('have features such as “%s”', async (field, features) => {
    const [[hypothesis]] = await read(`0 ||| a ||| ${field} ||| -1 ||| 0-0`);
    expect(Object.fromEntries(hypothesis.features)).toEqual(features);
  });

  it('keep an empty hypothesis, and a place for a sentence that has none', async () => {
    const lists = await read('5 |||  ||| 1 ||| 1\n5|||a  b|||1|||2\n\n7 ||| c ||| 1 ||| 3\n');
    expect(lists.map((list) => list.map(({ words }) => words))).toEqual([[[], ['a', 'b']], [], [['c']]]);
  });

  it('read alike in UTF-16, with CRLF and with padding', async () => {
    const padded = `\ufeff${GOOD.replace('\n', ' \t\r\n')}\r\n`;
    expect(await read(Buffer.from(padded, 'utf16le'))).toEqual(await read(GOOD));
  });

  it.each([
    ['0 ||| a ||| LM0= 1', 'the line has 3 of the 4 fields'],
    ['x ||| a ||| LM0= 1 ||| 1', 'the sentence number must be a whole number, not “x”'],
    ['1 ||| a ||| LM0= one ||| 1', 'a value of “LM0” must be a number, not “one”'],
    ['1 ||| a ||| LM0= ||| 1', 'the feature “LM0” has no value'],
    ['1 ||| a ||| TM0= 1 ||| 1', 'the number of values of “TM0” is 1, but 2 on line 1'],
    ['1 ||| a ||| LM0= 1 ||| nan', 'the total must be a number, not “nan”'],
    ['1 ||| a ||| LM0= 1e999 ||| 1', 'a value of “LM0” is too large'],
    ['0 ||| a ||| LM0= 1 ||| 1', 'sentence 0 comes after sentence 1'],
    ['999999999 ||| a ||| LM0= 1 ||| 1', 'the sentence numbers jump from 1 to 999999999'],
  ])('name the line of “%s”', async (line, cause) => {
    await expect(read(`${GOOD}1 ||| b ||| LM0= 1 ||| 1\n\n${line}\n`)).rejects.toThrow(`n.best:4: ${cause}`);
  });

  it('read back what is written', async () => {
    const [[hypothesis]] = await read(GOOD);
    const number = fc.double({ min: -1e30, max: 1e30, noNaN: true }).map((value) => value + 0);
    const property = fc.asyncProperty(number, number, async (score, total) => {
      const [[again]] = await read(formatHypothesis(hypothesis, 'Mine', score, total));
      expect(again).toMatchObject({
        words: hypothesis.words,
        total,
        features: new Map([...hypothesis.features, ['Mine', score]]),
      });
    });
    await fc.assert(property, { seed: 1, numRuns: 20 });
  });
});

describe('a line to be scored', () => {
  const split = lineSplitter(['do', "n't", 'Mr.', 'well', '-', 'known', 'e-mail', "l'", 'eau'], {});

  it.each([
    ["Mr. Li, don't e-mail well-known half-wits.", "Mr. Li , do n't e-mail well - known half-wits ."],
    ["Do n't stop at 5a.m. (ever) .", "Do n't stop at 5a.m. (ever) ."],
    ["Oui, l'eau ?", "Oui , l' eau ?"],
    [' \t', ''],
  ])('is cut as the judge’s text was: %s', (line, words) => {
    expect(split(line).join(' ')).toBe(words);
  });
});
