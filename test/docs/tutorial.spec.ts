import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect } from '@playwright/test';
import { test } from '../e2e/fixtures.ts';
import { parseTreebank } from '../e2e/treebank.ts';
import { emptyFolder } from '../packages/shell.ts';
import { PAGES } from './pages.ts';
import { runBlocks, saveFiles } from './terminal.ts';

const tutorial = PAGES.find(({ path }) => path === 'docs/tutorial.md');
const rows = [...tutorial.source.matchAll(/^\| (\S+) +\| ([A-Z]+) +\| (\S*) +\| (\S+) +\|$/gm)];
const FIRST = {
  tags: rows.map(([, , tag]) => tag),
  heads: rows.map(([, , , head]) => 1 + rows.findIndex(([, form]) => form === head)),
  labels: rows.map(([, , , , label]) => label),
};

test('the tutorial leads from a text to a treebank', async ({ app, page }) => {
  const folder = emptyFolder();
  saveFiles(tutorial, folder);
  await app.createProject('Garden');
  await app.drop('garden.txt', tutorial.blocks[0].content);
  await app.confirmImport();
  await app.induce();

  // The other two are built like the first.
  for (const words of ['planted a tree', 'found the tree', 'watched a bird']) {
    await app.openSentence(words);
    await app.press('Home', 't');
    for (const [index, tag] of FIRST.tags.entries()) {
      await page.keyboard.insertText(tag);
      await app.press(index + 1 < FIRST.tags.length ? 'Tab' : 'Enter');
    }
    await app.correctHeads(FIRST.heads);
    for (const [index, label] of FIRST.labels.entries()) {
      if ((await app.tree())[index].label === label) continue;
      await app.select(index + 1);
      await app.type('l', label);
    }
    await app.press('Enter');
    await app.settled();
  }
  await expect(async () => {
    await app.openSentence('opened the gate');
    expect((await app.tree()).map(({ tag }) => tag)).toEqual(FIRST.tags);
  }).toPass();

  await app.button('Search', page.getByRole('navigation')).click();
  await page.getByRole('textbox', { name: 'Query' }).fill(tutorial.blocks[1].content);
  await app.press('Control+Enter');
  await expect(page.getByText(/\d+ matches/).first()).toBeVisible();

  const treebank = await app.exportCorpus(/^Accepted sentences only/);
  expect(parseTreebank(treebank)).toMatchObject([FIRST, FIRST, FIRST]);
  writeFileSync(join(folder, 'garden.conllu'), treebank);
  runBlocks(tutorial, folder);
});
