import { expect, test, vi } from 'vitest';
import { block, CYCLE, mapCells, toyBlocks, toyTreebank, withoutTrees } from '../../app/services/treebank.ts';
import { inFolder } from './espalier.ts';

test('methods lists ids, titles and settings', async () => {
  const methods = JSON.parse((await inFolder({}).succeed('methods --json')).stdout);
  expect(methods).toContainEqual(expect.objectContaining({ id: 'em', title: expect.any(String) }));
  expect(methods[0].settings[0]).toHaveProperty('key');
});

test('train never reads the trees of --text', async () => {
  const { succeed } = inFolder({ trees: toyTreebank(12), bare: withoutTrees(toyTreebank(12)) });
  const train = async (file: string) => {
    const { stdout } = await succeed(
      `train --method em --text ${file} --set iterations=3 --set tolerance=0 --json -o m`,
    );
    return JSON.parse(stdout);
  };
  const [one, other] = [await train('trees'), await train('bare')];
  expect(one).toMatchObject({
    method: 'em',
    settings: { iterations: 3 },
    sentences: 12,
    words: 60,
    trace: { length: 3 },
  });
  expect(other.trace).toMatchObject(one.trace.map(({ objective }: { objective: number }) => ({ objective })));
});

test('train leaves out broken trees, and selection trees that it trains on', async () => {
  const { succeed } = inFolder({ trees: toyTreebank(6) + CYCLE, dev: toyBlocks(9).slice(4).join('') });
  const { stdout, stderr } = await succeed(
    'train --method supervised --trees trees --select dev --set smoothing=1,9 --json -o m',
  );
  expect(stderr).toMatch(/trees:\d+: this sentence is left out of the training trees: its tree is broken/);
  expect(stderr).toMatch(/dev:\d+: .* also a training tree \(and 1 more like it\)/);
  expect(JSON.parse(stdout).candidates).toMatchObject([{ measure: 'selection' }, { measure: 'selection' }]);
});

test('train refuses wrong settings before it reads, and a file that is no model', async () => {
  const { fail } = inFolder({ text: toyTreebank(3) });
  await fail('train --method magic --text absent -o m', 2, 'magic');
  await fail('train --method em --set smoothing=-1 --text absent -o m', 2, 'smoothing');
  await fail('train --set smoothing --text absent -o m', 2, 'KEY=VALUE');
  await fail('train -o m', 2, '--text');
  await fail('train --text absent -o m', 1, 'absent: there is no such file');
  await fail('parse text text', 1, 'error: text: ');
});

test('parse fills trees and missing tags, leaves all else, and keeps heads only when asked', async () => {
  const pinned = block('the/DET/5/mine dog/NOUN sees/Y a cat/NOUN/3', 'pinned').replace('\t_\n', '\tGloss=x\n');
  const { succeed, fail } = inFolder({ trees: toyTreebank(12), pinned, cycle: toyTreebank(1) + CYCLE });
  await succeed('train --trees trees -o m');
  const kept = (await succeed('parse m pinned --keep')).stdout;
  expect(kept).toMatch(/^1\tthe\t_\tDET\t_\t_\t5\tmine\t_\tGloss=x$/m);
  expect(kept).toMatch(/^4\ta\t_\t[A-Z]+\t_\t_\t\d\t[a-z]/m);
  const blankFourthTag = (cells: string[]) => cells[0] === '4' && (cells[3] = '_');
  expect(mapCells(withoutTrees(kept), blankFourthTag)).toBe(withoutTrees(pinned));
  expect((await succeed('parse m pinned')).stdout).not.toContain('mine');
  await fail('parse m cycle --keep', 1, 'no tree can keep');
});

test.skipIf(process.platform === 'win32')('Ctrl+C ends a training quietly and leaves nothing', async () => {
  const { start, list } = inFolder({ text: toyTreebank(300) });
  const { child, ended } = start('train --method em --text text --set iterations=100000 --set tolerance=0 -o m');
  await vi.waitUntil(() => list().length > 1, { timeout: 50_000 });
  child.kill('SIGINT');
  expect(await ended).toMatchObject({ status: 130, stdout: '', stderr: '' });
  expect(list()).toEqual(['text']);
});

test('simulate reports each retraining, the same every time, and leaves nothing', async () => {
  const { succeed, list } = inFolder({ gold: toyTreebank(20) });
  const line = 'simulate gold --test gold --sentences 4 --order random --seed 3 --json';
  const { stdout } = await succeed(line);
  const { points } = JSON.parse(stdout);
  expect(points).toMatchObject([0, 3, 4].map((trees) => ({ trees, words: 5 * trees, uas: expect.any(Number) })));
  expect(points[0].total).toBeNull();
  expect((await succeed(line)).stdout).toBe(stdout);
  expect(list()).toEqual(['gold']);
});

test('simulate counts withheld tags as corrections, and stops at a number of words', async () => {
  const gold = mapCells(toyTreebank(9), (cells) => cells[3] !== 'PUNCT' && (cells[3] = `own-${cells[3]}`));
  const { points } = JSON.parse((await inFolder({ gold }).succeed('simulate gold --raw --words 8 --json')).stdout);
  expect(points).toMatchObject([{ trees: 0 }, { trees: 2, words: 10, total: { tags: 100 }, uas: null }]);
});
