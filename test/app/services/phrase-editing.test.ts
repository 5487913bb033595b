import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { WRITE_FORMATS } from '../../../app/api/choices.ts';
import { bracketingOf } from '../../../app/treebank/phrases/bracketing.ts';
import { temporaryFile } from '../../support/temporary.ts';
import { named, PENN, PSD, sketch } from '../treebank/phrases.ts';
import { PLAIN } from '../treebank/sentences.ts';
import { ACCEPT, attach, startSession } from './session.ts';

async function sessionWith(...files) {
  const session = await startSession();
  for (const [text, trees] of files) await session.add('', trees, { files: [temporaryFile('toy.psd', text)] });
  const exported = async (format, scope = 'working') => {
    const path = join(session.folder, 'out');
    await session.api.exportCorpus({ corpusId: 1, path, format, scope });
    return readFileSync(path, 'utf8');
  };
  return { ...session, exported };
}

test('suggestions fill a hidden tree, pins bind them, and each export has what it should', async () => {
  const session = await sessionWith([PENN, 'trusted'], [PENN, 'reference']);
  const line = async (scope) => (await session.exported('brackets', scope)).split('\n')[1];
  expect(await session.summary()).toMatchObject({ structure: 'phrases', taggedWords: 14, referenceTrees: 1 });
  const hidden = await session.edit(2, { kind: 'flag', note: '' });
  expect([sketch(hidden.analysis), hidden.status]).toEqual(['She saw the owl with lenses .', 'untouched']);
  expect(hidden.source).not.toContain('phrases');
  expect(await line('working')).toBe(PENN);

  await session.run();
  const view = await session.edit(2, { kind: 'flag', note: null }, { kind: 'bracket', first: 2, last: 4, label: 'VP' });
  expect(view).toMatchObject({ status: 'edited', role: 'training' });
  expect(sketch(view.analysis)).toMatch(/^\[ROOT\? .*\[VP saw \[NP\? the owl\]\]/);
  expect(view.phraseAdvice.brackets).toContainEqual({ start: 1, end: 4, label: 'VP', confidence: 1 });
  expect(await line('edited')).toContain('(VP (VBD saw) (NP (DT the) (NN owl)))');

  // With every phrase pinned and none changed, nothing may tell the two exports apart.
  const before = await Array.fromAsync(WRITE_FORMATS, (format) => session.exported(format));
  await session.editView(view, ACCEPT);
  expect(await Array.fromAsync(WRITE_FORMATS, (format) => session.exported(format))).toEqual(before);
  expect(await session.api.effortCurve({ corpusId: 1 })).toEqual([{ heads: 1, labels: 0, tags: 0, words: 7 }]);
  expect((await session.api.undo({ corpusId: 1 })).view.analysis).toEqual(view.analysis);
});

test('the comments and the source leave the tree alone, and completion learns from what is pinned', async () => {
  const session = await sessionWith([PSD, 'trusted']);
  const start = await session.open(1);
  const view = await session.edit(
    1,
    { kind: 'comments', comments: ['# sent_id = OWL,1', '# note = kept'] },
    { kind: 'source', text: start.source.replace('\towl\t', '\tbat\t') },
    { kind: 'relabel', node: named(start.analysis, 'IP-INF'), label: 'IP-PPL' },
  );
  expect(sketch(view.analysis)).toBe(sketch(start.analysis).replace('owl', 'bat').replace('INF', 'PPL'));
  expect(view.status).toBe('trusted');
  expect((await session.api.inventory({ corpusId: 1 })).phrases).toMatchObject({
    phrase: ['CP-QUE', 'IP-PPL', 'IP-SUB', 'NP-SBJ', 'WNP'],
    empty: ['NP-OB1 *T*', 'NP-SBJ *pro*'],
  });
});

test('a corpus switches to phrases and back, and keeps the work on both', async () => {
  const session = await startSession();
  const switchTo = (structure) => session.api.updateCorpus({ corpusId: 1, structure });
  await session.add(PLAIN, 'ignore');
  await session.run();
  const arcs = await session.edit(1, attach(1, 2), ACCEPT);

  await switchTo('phrases');
  await session.idle();
  await expect(session.editView(arcs, attach(3, 2))).rejects.toThrow('changed elsewhere');
  expect(await session.summary()).toMatchObject({ statuses: { accepted: 0 }, trainingTrees: 0 });
  expect(bracketingOf((await session.open(1)).analysis.sentence).brackets).not.toEqual([]);
  const phrases = await session.edit(1, { kind: 'bracket', first: 1, last: 2, label: 'S' }, ACCEPT);

  await switchTo('dependencies');
  expect(await session.open(1)).toMatchObject({ status: 'accepted', analysis: { pins: arcs.analysis.pins } });
  await switchTo('phrases');
  expect(await session.open(1)).toMatchObject({ status: 'accepted', analysis: phrases.analysis });
});
