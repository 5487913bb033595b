import { readFileSync } from 'node:fs';
import { expect } from '@playwright/test';
import { block, toyBlocks } from '../app/services/treebank.ts';
import type { App } from './app.ts';
import { expectAccessible } from './axe.ts';
import { test } from './fixtures.ts';

async function start(app: App, content: string, screen: string): Promise<void> {
  await app.createProject('Search');
  await app.importFile({ name: 'toy.conllu', content }, 'Trusted');
  await app.goTo(screen);
}

test('a query is corrected, counted and exported, and its rewrite is previewed, applied and undone', async ({
  app,
  page,
}) => {
  const odd = block(`${'a'.repeat(50)}/X/3/dep near/ADV/3/advmod the/DET/0/root`);
  const treebank = toyBlocks(6).join('') + odd;
  await start(app, treebank, 'Search');
  const query = page.getByRole('textbox', { name: 'Query' });
  const summary = page.getByRole('heading', { name: /match(es)? in/ });
  const run = async (text: string) => {
    await query.fill(text);
    await app.press('Control+Enter');
  };

  await run('pattern { V -[obj-> O }');
  await expect(page.getByRole('alert')).toContainText('Expected “|” or “]->”');
  await expect(page.locator('mark')).toHaveText('-');
  await run('pattern { W [form=/(a+)+b/] }');
  await app.button('Stop').click();
  await expect(page.getByRole('alert')).toHaveText('The search was stopped.');

  await app.button('Simple form').click();
  await page.getByRole('group', { name: 'Its head' }).getByLabel('Relation').fill('obj|obl');
  await page.getByLabel('Count by').fill('e.label');
  await app.press('Enter');
  await expect(summary).toHaveText('6 matches in 6 sentences');
  await app.button(/^obl\s*2/).click();
  await expect(page.locator('.arc.marked')).toHaveText(['obl', 'obl']);
  await expectAccessible(page, 'matches');
  await app.button('Export').click();
  const download = page.waitForEvent('download');
  await page.getByRole('menuitem', { name: /^Counts/ }).click();
  expect(readFileSync(await (await download).path(), 'utf8')).toBe('\ufeffe.label,count\nobj,4\nobl,2\n');
  await app.button('Sentence 6').click();
  expect(await app.position()).toBe(6);
  await expect(app.editor.locator('.word.selected')).toHaveAttribute('data-id', '5');

  await app.goTo('Search');
  await run('pattern { e: V -[obj]-> O } commands { e.label = iobj; O.Case = Dat }');
  await expect(summary).toHaveText('4 matches in 4 sentences');
  await app.button('Preview rewrite').click();
  await expect(app.dialog.getByRole('listitem').first().locator('.arc.marked')).toHaveText(['obj', 'iobj']);
  await app.dialog.getByLabel('Sentence 2').uncheck();
  await expectAccessible(page, 'rewrite');
  await app.button('Rewrite 3 matches').click();
  await expect(summary).toHaveText('1 match in 1 sentence');
  await run('pattern { e: V -[iobj]-> O; O [Case=Dat] }');
  await expect(summary).toHaveText('3 matches in 3 sentences');
  await query.blur();
  await app.press('Control+z');
  await expect(summary).toHaveText('0 matches in 0 sentences');

  await app.button('Consistency').click();
  await expect(page.getByRole('list', { name: 'Consistency' }).getByRole('heading')).toHaveText(['near the']);
  await app.button('7').click();
  expect(await app.position()).toBe(7);
  expect(await app.exportCorpus(/with suggestions/)).toBe(treebank);
});

test('a colleague’s version is measured and adjudicated by keys, with undo and across a reload', async ({
  app,
  page,
}) => {
  const mine = toyBlocks(3);
  const theirs = [
    mine[0].replace('nsubj', 'obj'),
    mine[1].replace('3\tamod', '4\tadvmod'),
    mine[2].replace('ADP', 'ADV'),
  ];
  await start(app, mine.join(''), 'Compare');
  const chooser = page.waitForEvent('filechooser');
  await app.button('Import a version…').click();
  await (
    await chooser
  ).setFiles({ name: 'theirs.conllu', mimeType: '', buffer: Buffer.from(theirs.join('') + block('new')) });
  const progress = page.getByText(/open in/);
  await expect(progress).toHaveText('3 differences open in 3 sentences · 0 kept, 0 taken');
  await expect(page.getByRole('complementary', { name: 'Agreement' })).toContainText(
    /UAS\s*93\.3%.*15 words.*LAS\s*86\.7%/,
  );
  await expectAccessible(page, 'compare');

  await app.press('m', 't', 't', 'Control+z');
  await expect(progress).toHaveText('1 difference open in 1 sentence · 1 kept, 1 taken');
  await expect(page.getByRole('region', { name: 'Theirs' })).toContainText(/tag\s*ADV/);
  await page.reload();
  await expect(progress).toHaveText('1 difference open in 1 sentence · 1 kept, 1 taken');
  await app.button(/^List theirs/).click();
  await expect(app.dialog).toContainText('Not in this corpus');
  await app.press('Escape');
  expect(await app.exportCorpus(/with suggestions/)).toBe(mine[0] + theirs[1] + mine[2]);
});
