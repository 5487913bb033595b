import { copyFileSync } from 'node:fs';
import { join } from 'node:path';
import Database from 'better-sqlite3';
import { expect, onTestFinished, test, vi } from 'vitest';
import { Connection } from '../../../app/store/connection.ts';
import { beginHandover } from '../../../app/store/parts.ts';
import { selectShuffled } from '../../../app/store/shuffle.ts';
import { temporaryFolder } from '../../support/temporary.ts';
import { ACCEPT, startSession } from '../services/session.ts';
import { block, toyTreebank } from '../services/treebank.ts';

const MANY = 1200;

function connect(path: string) {
  const db = new Connection(new Database(path));
  onTestFinished(() => db.close());
  return db;
}

/** What a kill would leave at this moment. */
function copyNow(path: string) {
  const copy = join(temporaryFolder(), 'killed.espalier');
  for (const suffix of ['', '-wal']) copyFileSync(path + suffix, copy + suffix);
  return copy;
}

test('a large import or deletion is whole or absent after a kill, and its remains are cleared', async () => {
  const { add, api, path, exported } = await startSession();
  const db = connect(path);
  const killDuring = async (work) => {
    let copy;
    const look = () => {
      const [hidden] = db.column('SELECT count(*) FROM sentences JOIN corpora ON corpora.id = corpus_id WHERE hidden');
      if (hidden > 0 && hidden < MANY) copy = copyNow(path);
      else watch = setImmediate(look);
    };
    let watch = setImmediate(look);
    await work().finally(() => clearImmediate(watch));
    const killed = await startSession(copy);
    const remains = connect(copy);
    await vi.waitUntil(() => !remains.get('SELECT 1 FROM corpora WHERE hidden'), { timeout: 30_000 });
    const sizes = (await killed.api.listCorpora({})).map(({ sentences }) => sentences);
    return [sizes, ...remains.column('SELECT count(*) FROM imported')];
  };
  expect(await killDuring(() => add(toyTreebank(MANY)))).toEqual([[], 0]);
  expect(await killDuring(() => add(toyTreebank(MANY)))).toEqual([[MANY], MANY]);
  expect(await exported()).toBe(toyTreebank(MANY).repeat(2));
  expect(db.column('SELECT count(*) FROM corpora')).toEqual([1]);
  expect(await killDuring(() => api.deleteCorpus({ corpusId: 1 }))).toEqual([[], 0]);
});

test('suggestions that a kill kept a finished run from handing over are there at the next opening', async () => {
  const { add, api, run, path, exported } = await startSession();
  await add(block('yes/INTJ').repeat(MANY));
  const { id } = await run({ method: 'attach-left' });
  const expected = await exported();
  await api.closeProject({});
  const db = connect(path);
  await db.write(() => (db.run('DELETE FROM suggestions'), beginHandover(db, id)));
  expect(db.column('SELECT count(*) FROM suggestions')[0]).toBeLessThan(MANY);
  expect(await (await startSession(copyNow(path))).exported()).toBe(expected);
});

test('the tallies equal a count, through edits, a split and undos', async () => {
  const { add, api, edit, path } = await startSession();
  await add(toyTreebank(3), 'trusted');
  await add(toyTreebank(2));
  await edit(1, ACCEPT, { kind: 'flag', note: '' });
  await edit(2, { kind: 'split-sentence', word: 3 });
  await edit(4, { kind: 'split-sentence', word: 3 });
  await api.undo({ corpusId: 1 });
  const db = connect(path);
  expect(db.all('SELECT * FROM tallies WHERE sentences <> 0')).toEqual(
    db.all(`SELECT corpus_id, status, coalesce(role, '') AS role, flagged, coalesce(imported_tree, '') AS imported_tree,
      count(*) AS sentences, sum(words) AS words, sum(tagged_words) AS tagged_words
      FROM sentences WHERE corpus_id = 1 GROUP BY 1, 2, 3, 4, 5`),
  );
});

test('the shuffled order is the same whether its opening is enough or not', async () => {
  const { add, path } = await startSession();
  await add(toyTreebank(MANY));
  const db = connect(path);
  for (const condition of ['id % 2', 'id % 100 = 0']) {
    const select = (limit) => selectShuffled(db, { source: 'sentences', condition }, { corpusId: 1, seed: 'a', limit });
    expect(select(10)).toEqual(select(MANY).slice(0, 10));
  }
});
