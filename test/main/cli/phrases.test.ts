import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { toyPhrases } from '../../app/services/phrase-treebank.ts';
import { dataPath, hasData } from '../../support/data.ts';
import { inFolder } from './espalier.ts';

const gold = toyPhrases(30);

test.skipIf(!hasData)(
  'evaluate gives EVALB’s summary of its own sample, with its empty lines and wrong words',
  async () => {
    const read = (extension: string) => readFileSync(dataPath(`formats/evalb/sample.${extension}`));
    const { succeed } = inFolder({ gold: read('gld'), system: read('tst'), prm: read('prm') });
    const { stdout, stderr } = await succeed('evaluate gold system --parameters prm --max-length 40 --json');
    expect(JSON.parse(stdout)).toMatchObject({
      ...{ sentences: 23, errors: 5, skipped: 2, recall: 81.25, exact: 50, noCrossing: 93.75, tags: 96.875 },
      precision: expect.closeTo(85.25, 2),
    });
    expect(stderr).toMatch(/gold:11: .*no tree on this line.*system:12: .*4 more/s);
  },
);

test('evaluate ignores traces and IDs, counts punctuation in lengths, and names what it cannot score', async () => {
  const system = gold.replaceAll(' (NP *arb*)', '').replaceAll('(PP ', '(XP ');
  const { succeed, fail } = inFolder({ gold, system, short: toyPhrases(29), prm: 'LABELED 1\r\nEQ_LABEL A\r\n' });
  const result = JSON.parse((await succeed('evaluate gold system --max-length 6 --by label --json')).stdout);
  expect(result).toMatchObject({ uas: null, f1: (100 * 120) / 130, unlabelledF1: 100, sentences: 30, words: 150 });
  expect(result.breakdowns.label).toContainEqual({
    group: 'PP',
    gold: 10,
    system: 0,
    right: 0,
    precision: null,
    recall: 0,
  });
  await Promise.all([
    fail('evaluate gold system --max-length 5', 1, 'system: no sentence of up to 5 words'),
    fail('evaluate gold short', 1, 'gold:59: short ends before this sentence'),
    fail('evaluate gold system --parameters prm', 1, 'prm:2: EQ_LABEL takes two values'),
    fail('evaluate gold system --by relation', 2, 'label, sentence-length'),
  ]);
});
