import { expect, test } from 'vitest';
import { temporaryFile } from '../../support/temporary.ts';
import { toyPhraseTrees } from './phrase-treebank.ts';
import { startSession } from './session.ts';

test('a wrong label and a crossing bracket come up as likely errors, until they are accepted again', async () => {
  const { add, run, edit, api, corpusId, queue } = await startSession();
  const trees = toyPhraseTrees(28);
  trees[3] = trees[3].replace('(NP (D a)', '(PP (D a)');
  trees[6] = trees[6].replace(/\(VP (\(V \w+\)) \(NP (\(D a\)) (\(N \w+\))\)\)/, '(VP (NP $1 $2) $3)');
  await add('', 'trusted', { files: [temporaryFile('toy.psd', trees.join(''))] });
  await expect(api.checkPhraseTrees({ corpusId })).rejects.toThrow('a model');

  await run();
  await api.checkPhraseTrees({ corpusId });
  expect((await queue('errors')).sort()).toEqual([4, 7]);
  await edit(4, { kind: 'accept' });
  expect(await queue('errors')).toEqual([7]);
});
