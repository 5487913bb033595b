import { describe, expect, it } from 'vitest';
import { textOf, toyText, toyTrees, trainJudge } from '../../engine/language/toy-language.ts';
import { TOY_TREES, train } from '../../engine/sentences.ts';
import { inFolder } from './espalier.ts';

const text = toyText(150, 1);
const MODELS = {
  trigram: (await trainJudge('trigram', { text })).model,
  latent: (await trainJudge('latent-svm', { text, phrases: toyTrees(30, 2), settings: { iterations: 1, cost: 0.1 } }))
    .model,
};
const linesOf = ({ stdout }) => stdout.split('\n').slice(0, -1);
const good = toyText(6, 3).map(textOf);
const bad = good.map((line) => line.split(' ').reverse().join(' '));
const nbest = good.flatMap((line, index) => [
  `${index} ||| ${bad[index]} ||| TM0= -1 ||| -1`,
  `${index} ||| ${line} ||| TM0= -900 ||| -900`,
]);
const FILES = { ...MODELS, good: good.join('\n'), bad: bad.join('\n'), nbest: nbest.join('\n') };

describe('the judging commands', () => {
  it('sample lines, and score every line in its place', async () => {
    const { succeed } = inFolder(FILES);
    const samples = linesOf(await succeed('sample trigram --count 5 --seed 1'));
    expect(samples).toHaveLength(5);
    const lines = ['', good[0], 'One. Two! Three?', ' ', bad[0], ...samples, ''];
    const scores = linesOf(await succeed('score latent - --threads 2', `${lines.join('\n')}\n`)).map(Number);
    expect(scores.map((score) => score === -1)).toEqual(lines.map((line) => !line.trim()));
    expect(scores[1]).toBeGreaterThan(scores[4]);
  });

  it('measure a judge on real and bad sentences', async () => {
    const { stdout } = await inFolder(FILES).succeed('score trigram good --against bad --json --threads 1');
    expect(JSON.parse(stdout)).toEqual({ real: 6, bad: 6, accuracy: null, averagePrecision: 100, pairwise: 100 });
  });

  it('rerank by the weights that raise BLEU, where the score alone is too weak', async () => {
    const { succeed } = inFolder(FILES);
    const lists = linesOf(await succeed('rerank trigram nbest --lists --threads 1'));
    expect(lists[0]).toMatch(new RegExp(`^0 \\|{3} ${bad[0]} \\|{3} TM0= -1 Espalier0= -[\\d.]+ \\|{3} -[\\d.]+$`));
    const tuned = await succeed('rerank trigram nbest --tune nbest --references good --threads 1');
    expect(linesOf(tuned)).toEqual(good);
    expect(tuned.stderr).toContain('to 100.00');
  });

  it('say what is wrong, and where', async () => {
    const parser = (await train('attach-left', { text: TOY_TREES })).model;
    const { fail } = inFolder({ ...FILES, parser, broken: `${nbest[0]}\n0 ||| oops\n`, short: good[0] });
    await fail('rerank trigram broken', 1, 'broken:2: the line has 2 of the 4 fields');
    await fail('rerank trigram nbest --tune nbest', 2, 'go together');
    await fail('rerank trigram nbest --tune nbest --references short', 1, 'short: the number of lines is 1');
    await fail('score parser good', 1, 'parser: this model, made by attach-left, does not judge sentences');
  });
});
