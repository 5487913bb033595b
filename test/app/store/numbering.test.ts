import { expect, test } from 'vitest';
import { startSession } from '../services/session.ts';
import { block } from '../services/treebank.ts';

/** An import puts 1,000 on the first shelf. */
const BORDER = 1000;

const textsOf = (count: number, mark: string) => Array.from({ length: count }, (_, at) => `${mark}${at} b c`);

async function startLarge(count: number) {
  const session = await startSession();
  const { api, corpusId } = session;
  const rows = async (offset: number, filter = {}) =>
    (await api.listSentences({ corpusId, filter, offset, limit: 12 })).rows;
  const add = (texts: string[]) => session.add(texts.map((text) => block(text)).join(''), 'ignore');
  const texts = textsOf(count, 'a');
  await add(texts);
  return {
    ...session,
    texts,
    add,
    change: async (position: number, edit) => session.edit((await rows(position - 1))[0].id, edit),
    async expectListed(expected: string[]) {
      const numbered = expected.map((text, at) => ({ position: at + 1, text }));
      for (const offset of [0, BORDER - 6, BORDER, expected.length - 5])
        for (const filter of [{}, { flagged: false }])
          expect(await rows(offset, filter)).toMatchObject(numbered.slice(offset, offset + 12));
      expect((await api.listSentences({ corpusId, filter: {}, offset: 0, limit: 1 })).total).toBe(expected.length);
    },
  };
}

test('sentences keep their order and numbers through splits and merges across shelves, undone and redone', async () => {
  const { api, corpusId, texts, change, expectListed } = await startLarge(BORDER + 10);
  const states = [texts];
  for (const step of [-BORDER, 2, BORDER + 1, -BORDER, -(BORDER + 1), -(BORDER + 1), BORDER, -1]) {
    const [now, at] = [states[states.length - 1], Math.abs(step) - 1];
    const [first, ...rest] = now[at].split(' ');
    const view = await change(at + 1, step < 0 ? { kind: 'merge-sentences' } : { kind: 'split-sentence', word: 2 });
    const next =
      step < 0 ? now.toSpliced(at, 2, `${now[at]} ${now[at + 1]}`) : now.toSpliced(at, 1, first, rest.join(' '));
    expect([view.position, view.previous?.text, view.next.text]).toEqual([at + 1, next[at - 1], next[at + 1]]);
    await expectListed(next);
    states.push(next);
  }
  for (const state of states.slice(0, -1).reverse()) await api.undo({ corpusId }).then(() => expectListed(state));
  for (const state of states.slice(1)) await api.redo({ corpusId }).then(() => expectListed(state));
});

test.each([3, 600])('%i imported sentences stay after one that an undo brings back', async (count) => {
  const { api, corpusId, texts, add, change, expectListed, queue, open } = await startLarge(BORDER + 1);
  await change(BORDER, { kind: 'merge-sentences' });
  await change(1, { kind: 'merge-sentences' });
  await add(textsOf(count, 'new'));
  await api.undo({ corpusId });
  await api.undo({ corpusId });
  await expectListed([...texts, ...textsOf(count, 'new')]);
  const [following] = await queue('corpus', { after: BORDER + 1 });
  expect(await open(following)).toMatchObject({ position: BORDER + 2, text: 'new0 b c' });
});
