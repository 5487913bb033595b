import { readFileSync } from 'node:fs';
import { expect } from '@playwright/test';
import { bracketTokens, PENN, TABLE } from '../app/formats/samples.ts';
import { expectAccessible } from './axe.ts';
import { test } from './fixtures.ts';

test('brackets come in by edited head rules, make figures, and go out with their losses told', async ({
  app,
  page,
}) => {
  await app.createProject('Phrases');
  await app.chooseFile({ name: 'owl.mrg', content: PENN });
  await app.dialog.getByText('Head rules').click();
  const rules = page.getByRole('textbox', { name: 'Head rules' });
  await rules.fill('S left VP\nNP first DT');
  await expect(app.dialog.getByRole('alert')).toContainText('head rules:2');
  await rules.fill('S left VP\nNP left DT');
  await app.confirmImport('Trusted');
  await app.button('More actions').click();
  await page.getByRole('menuitem', { name: 'Switch the corpus to dependencies' }).click();
  await expect(page.getByRole('status')).toContainText('Now dependencies');
  await app.openSentence('owl');
  expect((await app.tree()).slice(0, 3).map(({ head }) => head)).toEqual([3, 1, 0]);

  await page.keyboard.press('Shift+F');
  await app.dialog.getByLabel(/^Tree/).selectOption('phrases');
  await app.dialog.getByLabel('Format').selectOption('latex');
  await page.context().grantPermissions(['clipboard-read', 'clipboard-write']);
  await app.button('Copy').click();
  await expect(app.dialog).toContainText('Copied');
  expect(await page.evaluate(() => navigator.clipboard.readText())).toMatch(/^\\begin\{forest\}[^]*NP-SBJ-1/);
  await expectAccessible(page, 'figure');
  await app.dialog.getByLabel('Format').selectOption('png');
  const download = page.waitForEvent('download');
  await app.button('Save…').click();
  const png = readFileSync(await (await download).path());
  expect([png.toString('latin1', 1, 4), png.readUInt32BE(16) > 900]).toEqual(['PNG', true]);

  expect(bracketTokens(await app.exportCorpus(/with suggestions/))).toEqual(bracketTokens(PENN));
  await app.button('Export').click();
  await app.dialog.getByLabel('Format').selectOption('negra');
  await expect(app.dialog).toContainText(/cannot hold.*traces/);
  await expectAccessible(page, 'export');
});

test('a table’s columns are mapped in the preview', async ({ app, page }) => {
  await app.createProject('Tables');
  await app.chooseFile({ name: 'words.csv', content: TABLE.replace('Word', 'Kelime').replace('Gloss', 'Anlam') });
  await expect(app.dialog).toContainText('no column is known to hold the words');
  await app.dialog.getByLabel(/^Kelime/).selectOption('form');
  const sample = page.getByRole('list', { name: 'First sentences' });
  await expect(sample).toContainText('Baykuşlar');
  await app.dialog.getByLabel(/^Anlam/).selectOption('gloss');
  await expect(sample).toContainText('owl-PL');
  await expectAccessible(page, 'import');
  await app.confirmImport('Trusted');
  await app.openSentence('uçar');
  await expect(app.editor).toContainText('fly, glide');
});
