import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { parse } from 'csv-parse/sync';
import { expect, test } from 'vitest';
import { WRITE_FORMATS } from '../../../app/api/choices.ts';
import { blankForm, writeQuery } from '../../../renderer/search/form.ts';
import { HOSTILE_TREEBANK, HOSTILE_WORDS } from '../../support/hostile.ts';
import { read } from '../formats/reading.ts';
import { xmlEvents } from '../formats/samples.ts';
import { startSession } from './session.ts';

async function start() {
  const session = await startSession();
  await session.add(HOSTILE_TREEBANK, 'trusted', { corpus: HOSTILE_WORDS[3] });
  return session;
}

test('a word that looks like code is found as itself, by the filter and by a query', async () => {
  const { api, ids, corpusId, summary } = await start();
  for (const [index, word] of HOSTILE_WORDS.entries()) {
    expect(await ids({ text: word }), word).toEqual([index + 1]);
    const form = blankForm();
    form.word.form = form.word.lemma = form.label = word;
    const found = await api.search({
      corpusId,
      query: writeQuery(form),
      by: 'W.form',
      group: null,
      offset: 0,
      limit: 9,
    });
    expect(found.groups, word).toMatchObject([{ values: [word], count: 1 }]);
  }
  expect(await ids({ text: '%%' })).toEqual([]);
  expect((await summary()).name).toBe(HOSTILE_WORDS[3]);
});

test('no cell of an exported table is a formula', async () => {
  const { api, corpusId } = await start();
  for (const table of ['matches', 'counts'] as const) {
    const csv = await api.exportSearch({
      corpusId,
      query: 'pattern { H [upos]; H -> W }',
      by: 'W.form',
      group: null,
      table,
    });
    const cells = parse(csv, { bom: true }).flat();
    expect(cells.filter((cell) => /^[=+\-@]/.test(cell))).toEqual([]);
    expect(cells.map((cell) => cell.replace(/^'(?=[=+\-@])/, ''))).toEqual(expect.arrayContaining(HOSTILE_WORDS));
  }
});

test('it stays one word in every export', async () => {
  const { api, corpusId, folder } = await start();
  for (const format of WRITE_FORMATS) {
    const path = join(folder, format);
    await api.exportCorpus({ corpusId, path, format, scope: 'working' });
    const text = readFileSync(path, 'utf8');
    if (format === 'svg') {
      const events = xmlEvents(text);
      expect(events).toEqual(expect.arrayContaining(HOSTILE_WORDS));
      expect(events.filter(([name]) => name === 'script' || name === 'img')).toEqual([]);
    } else if (format === 'latex') {
      const body = text.split('\\begin{document}')[1].replace(/\\[{}%$#_&]/g, '');
      expect(body).not.toMatch(/\\input|[%$#_&]/);
      expect(body.split('{').length).toBe(body.split('}').length);
    } else {
      const { sentences } = await read(text, { format, sentences: 'lines', words: 'spaces' });
      expect(
        sentences.map(({ words }) => words.map(({ form }) => form)),
        format,
      ).toEqual(HOSTILE_WORDS.map((word) => [word, 'flies']));
    }
  }
});
