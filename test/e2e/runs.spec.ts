import { readFileSync } from 'node:fs';
import { expect, type Locator } from '@playwright/test';
import { dataPath, hasData } from '../support/data.ts';
import { expectAccessible } from './axe.ts';
import { test } from './fixtures.ts';
import { fileOf, readTreebank } from './treebank.ts';

test.skip(!hasData, 'needs the treebanks');

test('a sweep is selected by corrected trees, and an error cell leads to its sentence', async ({ app, page }) => {
  const gold = readTreebank(dataPath('ud/en/dev.conllu.gz'))
    .filter(({ heads }) => heads.length >= 5 && heads.length <= 8)
    .slice(0, 60);
  const report = page.getByRole('region', { name: 'Selected run' });
  const sentences = page.getByRole('region', { name: 'Sentences' });
  const saved = async (button: Locator) => {
    const download = page.waitForEvent('download');
    await button.click();
    return readFileSync(await (await download).path(), 'utf8');
  };

  await app.createProject('sweep');
  await app.importFile(fileOf(gold), 'Reference');
  await app.goTo('Runs');
  await page.getByRole('radio', { name: /^Attach right/ }).check();
  await app.button('Start run').click();
  await expect(report).toContainText('In use');

  await test.step('correct two trees, and keep them for selection', async () => {
    for (const { name, heads } of gold.slice(0, 2)) {
      await app.openSentence(name);
      expect(await app.correctHeads(heads)).toBeGreaterThan(0);
      await app.button('Selection').click();
      await app.press('Enter');
      await app.settled();
    }
  });

  await test.step('sweep over settings and stages', async () => {
    await app.goTo('Runs');
    await page.getByRole('radio', { name: /^Structural/ }).check();
    await page.getByText('Advanced').click();
    await page.getByLabel(/^Smoothing/).fill('0.1, 10');
    await page.getByLabel(/^Iterations/).fill('4');
    await page.getByLabel(/^Locality step/).fill('0.35');
    await expect(page.getByLabel('Choose settings by 2 selection trees')).toBeChecked();
    await app.button('Start a sweep of 2 settings').click();
    await expect(report).toContainText(/Structural.*In use/, { timeout: 60_000 });

    const [, ...rows] = (await saved(app.button('Save candidates as CSV')))
      .trim()
      .split('\n')
      .map((row) => row.split(','));
    expect(rows.map((row) => row[2])).toEqual(Array(6).fill('selection'));
    const [smoothing, locality, , score] = rows.find((row) => row[4] === 'true');
    expect(Number(score)).toBe(Math.max(...rows.map((row) => Number(row[3]))));
    await expect(app.button(new RegExp(`^smoothing = ${smoothing}, locality-end = ${locality}:`))).toContainText('✓');
    await expect(report).toContainText('58 reference trees. They show what could have been chosen');
    await expect(report.locator('code')).toContainText('--set smoothing=0.1,10');
    await page.emulateMedia({ colorScheme: 'dark' });
    await expect(page.locator('html')).toHaveClass('dark');
    const svg = await saved(app.button('Save sweep as SVG'));
    expect(svg).toMatch(/^<svg [^>]*xmlns=.*fill="rgb\(28, 115, 85\)"/s);
    expect(svg).not.toContain('var(');
    await expectAccessible(page, 'Runs');
  });

  await test.step('go from an error cell to its sentence', async () => {
    await app.button('Evaluate', report).click();
    await expect(page.getByRole('note')).toContainText(/60 reference trees.*A was chosen by 2 of these/);
    await expect(page.getByRole('row', { name: /^UAS/ }).getByRole('button')).toHaveCount(3);
    await app.button(/^Next/, sentences).click();
    await expect(sentences).toContainText(/11.\d+ of/);
    await app.button(/^VERB → NOUN: [1-9]\d* of/).click();
    await expect(sentences).toContainText('tag pair VERB → NOUN');
    const example = sentences.getByRole('listitem').first();
    const word = Number(await example.locator('.word.marked').first().getAttribute('data-id'));
    await expectAccessible(page, 'Evaluate');
    await app.button(/^Review sentence/, example).click();
    const { tags, heads } = gold[(await app.position()) - 1];
    expect([tags[heads[word - 1] - 1], tags[word - 1]]).toEqual(['VERB', 'NOUN']);
  });

  await test.step('list the sentences of a grammar’s cell', async () => {
    await app.goTo('Grammar');
    await app.button(/^VERB as the root/).click();
    await expect(sentences.locator('.word.marked').first()).toContainText('VERB');
    await expectAccessible(page, 'Grammar');
  });
});
