import { expect, test } from 'vitest';
import { PENN } from '../formats/samples.ts';
import { startSession } from './session.ts';
import { toyTreebank } from './treebank.ts';

test('a changed comment counts among her changes', async () => {
  const { add, edit, open, exported } = await startSession();
  await add(toyTreebank(2), 'trusted');
  const { comments } = (await open(1)).analysis.sentence;
  await edit(1, { kind: 'comments', comments: [...comments, '# text_en = Owls fly.'] });
  expect(await exported('edited')).toContain('# text_en = Owls fly.\n');
});

test('a phrase tree outlives a deleted word, and an export says beforehand if one no longer fits', async () => {
  const { add, api, edit, exported } = await startSession();
  await add(PENN, 'trusted');
  await edit(1, { kind: 'delete-word', word: 1 });
  expect(await api.previewExport({ corpusId: 1, scope: 'working' })).toEqual({ format: 'brackets', losses: [] });

  const lengthened = `${(await exported()).trimEnd()}\n9\tmore\t_\t_\t_\t_\t2\tdep\t_\t_\n\n`;
  const elsewhere = await startSession();
  await elsewhere.add(lengthened, 'trusted');
  const { losses } = await elsewhere.api.previewExport({ corpusId: 1, scope: 'working', format: 'brackets' });
  expect(losses).toContainEqual({ what: expect.stringContaining('no longer fit'), sentences: 1 });
});
