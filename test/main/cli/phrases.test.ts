import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { toyPhrases, toyPhraseTrees } from '../../app/services/phrase-treebank.ts';
import { toyTreebank } from '../../app/services/treebank.ts';
import { dataPath, hasData } from '../../support/data.ts';
import { inFolder } from './espalier.ts';

const gold = toyPhrases(30);
const oneLine = (text: string) => text.trim().replace(/\s+/g, ' ');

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

test('a grammar trained on brackets ignores the trees of its input unless they are to be kept', async () => {
  const wrong = '( (X (Y (Z dog) (Z sees)) (NP *pro*) (Z near) (Z the) (Z cat) (Z .)) (CODE <p>) (ID one,1))\n';
  const partial = '( (ODD the dog) sees a cat . (NP *pro*) (ID one,2))\n';
  const { succeed } = inFolder({ gold, wrong, partial, text: 'the cat sees a dog.\n' });
  await succeed('train --trees gold --threads 1 -o model');
  const [ignored, kept, bare] = await Promise.all(
    ['wrong', 'partial --keep', 'text --decoding viterbi'].map(async (rest) =>
      oneLine((await succeed(`parse model ${rest} --threads 1`)).stdout),
    ),
  );
  expect(ignored).toBe(
    '( (IP (NP (N dog)) (VP (V sees) (PP (P near) (NP (D the) (N cat)))) (. .)) (CODE <p>) (ID one,1))',
  );
  expect(kept).toMatch(/\(ODD \(D the\) \(N dog\)\).*\(NP \*pro\*\).*\(ID one,2\)/);
  expect(bare).toBe('(IP (NP (D the) (N cat)) (VP (V sees) (NP (D a) (N dog))) (. .))');
});

test('a dependency method learns from the heads of bracketed trees, and gives brackets when asked', async () => {
  const { succeed, fail } = inFolder({ gold, one: toyPhraseTrees(1)[0], arcs: toyTreebank(3) });
  await succeed('train --method supervised --set tags=xpos --trees gold --threads 1 -o model');
  const [heads, brackets] = await Promise.all(
    ['', ' --to brackets'].map((to) => succeed(`parse model one --threads 1${to}`)),
  );
  expect(heads.stdout).toMatch(/^1\tthe\t.*\t2\t/m);
  expect(oneLine(brackets.stdout)).toMatch(/\(NP \(D the\) \(N dog\)\).*\(ID toy,1\)/);
  await fail('train --method latent-generative --trees arcs -o other', 1, 'needs training trees');
});

test('a judge takes bad sentences from a file, and selection sentences without trees', async () => {
  const bad = 'dog the sees a cat.\r\n\r\nsmall a. bird\r\n'.repeat(10);
  const { succeed, fail } = inFolder({ gold, bad, good: 'the horse hears a bird.\n', empty: '\n' });
  const { stdout } = await succeed(
    'train --method ngram-svm --trees gold --negatives bad --select good --threads 1 --json -o model',
  );
  expect(JSON.parse(stdout).candidates[0].measure).toBe('selection');
  await Promise.all([
    fail('train --method trigram --text gold --negatives bad -o other', 2, 'takes no bad sentences'),
    fail('train --method ngram-svm --text gold --negatives empty -o other', 1, 'empty: there is no sentence'),
  ]);
});

test('simulate counts the brackets that it corrects, and fewer once a grammar has been learned', async () => {
  const { succeed } = inFolder({ gold });
  const { stdout } = await succeed('simulate gold --test gold --sentences 6 --order corpus --threads 1 --json');
  const { structure, points } = JSON.parse(stdout);
  expect([structure, points.map(({ trees }) => trees)]).toEqual(['phrases', [0, 3, 6]]);
  expect(points[1].recent.brackets).toBeGreaterThan(points[2].recent.brackets);
  expect(points[2].f1).toBeGreaterThan(Math.max(90, points[0].f1));
});
