import { linkSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { gunzipSync } from 'node:zlib';
import { describe, expect, test } from 'vitest';
import { TREE_USES } from '../../../app/treebank/analysis.ts';
import { dataPath, hasData, listTreebanks } from '../../support/data.ts';
import { temporaryFile } from '../../support/temporary.ts';
import { ACCEPT, attach, startSession } from './session.ts';
import { block, CYCLE, toyBlocks, toyTreebank, UNREADABLE, withoutTrees } from './treebank.ts';

describe.skipIf(!hasData)('a real treebank comes out of a project byte for byte', () => {
  // The large files have nothing that the others lack, and take most of the time.
  const cases = listTreebanks('ud', 'sud')
    .filter((name) => !name.includes('train'))
    .map((name, index) => [name, TREE_USES[index % 3]] as const);
  test.for(cases)('%s, trees: %s', async ([name, trees]) => {
    const { add, exported } = await startSession();
    await add('', trees, { files: [{ path: dataPath(name), name }] });
    const original = gunzipSync(readFileSync(dataPath(name)));
    expect(Buffer.from(await exported()).equals(original)).toBe(true);
  });
});

describe('import', () => {
  test('names the line of a bad file and leaves the project’s bytes as they were', async () => {
    const { add, api, path } = await startSession();
    await add(toyTreebank(3));
    await api.closeProject({});
    const before = readFileSync(path);
    await api.openProject({ path });
    await expect(add(toyTreebank(2000) + UNREADABLE)).rejects.toThrow('toy.conllu:16001: ');
    await expect(add('', 'trusted', { corpus: 'empty' })).rejects.toThrow('no sentence');
    await api.closeProject({});
    expect(readFileSync(path).equals(before)).toBe(true);
  });

  test('can leave out what it cannot read, and takes a broken tree with a warning', async () => {
    const { add, summary, open } = await startSession();
    const report = await add(toyTreebank(2) + UNREADABLE + CYCLE, 'trusted', { skipUnreadable: true });
    expect(report).toMatchObject({ sentences: 3, words: 15, errorCount: 1, warningCount: 1, errors: [{ line: 17 }] });
    expect(await summary()).toMatchObject({ statuses: { trusted: 2, broken: 1 }, trainingTrees: 2 });
    expect((await open(3)).fault).toContain('cycle');
  });

  test('adds to a corpus of the same name, each file’s trees with their own use', async () => {
    const { add, api, exported } = await startSession();
    const [one, two, three] = toyBlocks(3);
    await add(one, 'trusted');
    await Promise.all([add(two + three, 'reference'), add(one, 'ignore', { corpus: 'other' })]);
    expect(await api.listCorpora({})).toMatchObject([
      { name: 'toy', sentences: 3, words: 18, taggedWords: 18, trainingTrees: 1, referenceTrees: 2 },
      { name: 'other', sentences: 1, trainingTrees: 0, referenceTrees: 0 },
    ]);
    expect(await exported()).toBe(one + two + three);
  });

  test.for(['Reading', 'Saving'])('adds nothing when it is stopped while %s', async (stage) => {
    const { add, api } = await startSession();
    const watch = setInterval(async () => {
      for (const job of await api.listJobs({})) if (job.stage === stage) void api.stopJob({ jobId: job.id });
    }, 1);
    await expect(add(toyTreebank(20_000))).rejects.toThrow('The import was stopped.');
    clearInterval(watch);
    expect(await api.listCorpora({})).toEqual([]);
  });

  test('previews files with no project open', async () => {
    const { api } = await startSession();
    await api.closeProject({});
    const files = [temporaryFile('a.conllu', toyTreebank(1) + UNREADABLE), temporaryFile('b.txt', 'Dogs bark.')];
    expect(await api.previewImport({ files, options: {} })).toMatchObject({
      files: [{ format: 'conllu' }, { format: 'text' }],
      sentences: 2,
      words: 9,
      taggedWords: 6,
      tags: ['DET', 'NOUN', 'VERB', 'PUNCT'],
      trees: 1,
      errorCount: 1,
    });
  });
});

describe('export', () => {
  test.for(TREE_USES)('keeps a tree imported as %s through a flag, a role and a tag', async (trees) => {
    const { add, edit, exported } = await startSession();
    await add(toyTreebank(2), trees);
    await edit(1, { kind: 'flag', note: 'odd' }, { kind: 'role', role: 'none' });
    await edit(2, { kind: 'tag', word: 2, tag: 'ADV' });
    expect(await exported()).toBe(toyTreebank(2).replace('ADJ', 'ADV'));
  });

  test('writes suggestions, or imported trees where she did nothing, or only what she accepted', async () => {
    const { add, run, edit, exported } = await startSession();
    const [one, two, three, four] = toyBlocks(4);
    await add(one + two + three);
    await add(four, 'trusted');
    await run({ method: 'attach-left' });
    await edit(1, attach(1, 5), ACCEPT);
    await edit(2, { kind: 'flag', note: '' });
    const accepted = await exported('accepted');
    expect(withoutTrees(accepted)).toBe(withoutTrees(one));
    expect(accepted).toContain('1\tthe\t_\tDET\t_\t_\t5\t');
    expect(await exported('edited')).toBe(accepted + two + three + four);
    const working = await exported('working');
    expect(working).toContain('2\tsmall\t_\tADJ\t_\t_\t1\t');
    expect(working.startsWith(accepted) && working.endsWith(four)).toBe(true);
  });

  test('leaves labels that she never saw out of what she accepted', async () => {
    const { add, run, edit, exported } = await startSession();
    await add(block('dogs/NOUN/2 bark/VERB/0'), 'trusted');
    await edit(1, ACCEPT);
    await run({ method: 'attach-right' });
    expect(await exported('working')).toContain('root');
    expect(await exported('accepted')).toBe(block('dogs/NOUN/2 bark/VERB/0'));
  });

  test('never overwrites the project, under any name', async () => {
    const { add, api, path, folder, corpusId, exported } = await startSession();
    await add(toyTreebank(1));
    linkSync(path, join(folder, 'alias'));
    for (const target of [path, `${path}-wal`, join(folder, 'alias')]) {
      const request = api.exportCorpus({ corpusId, path: target, format: 'conllu', scope: 'working' });
      await expect(request).rejects.toThrow('the project itself');
    }
    expect(await exported()).toBe(toyTreebank(1));
  });
});
