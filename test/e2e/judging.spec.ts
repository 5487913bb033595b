import { expect } from '@playwright/test';
import { seededRandom } from '../../engine/optimize/random.ts';
import { dataPath, hasData } from '../support/data.ts';
import { expectAccessible } from './axe.ts';
import { test } from './fixtures.ts';
import { readTreebank } from './treebank.ts';

test.skip(!hasData, 'needs the treebanks');

const SENTENCES = 600;
const PLANTED_EVERY = 30;
const LOOKED_AT = 20;

const isPlanted = (position: number) => position % PLANTED_EVERY === 0;

function plantedCorpus(): string {
  const random = seededRandom(1);
  const sentences = readTreebank(dataPath('ud/en/dev.conllu.gz'))
    .map(({ block }) => Array.from(block.matchAll(/^\d+\t([^\t]+)/gm), ([, form]) => form))
    .filter(({ length }) => length >= 7 && length <= 16)
    .slice(0, SENTENCES);
  const scramble = (forms: string[]) =>
    forms
      .map((form) => ({ form, key: random() }))
      .sort((one, other) => one.key - other.key)
      .map(({ form }) => form);
  return sentences.map((forms, index) => conllu(isPlanted(index + 1) ? scramble(forms) : forms)).join('');
}

const conllu = (forms: string[]) => `${forms.map((form, at) => `${at + 1}\t${form}${'\t_'.repeat(8)}\n`).join('')}\n`;

test('scrambled sentences gather at the odd end of the list, and can be kept from training', async ({ app, page }) => {
  const report = page.getByRole('region', { name: 'Selected run' });
  const rows = page.getByRole('list', { name: 'Sentences' }).getByRole('listitem');
  await app.createProject('odd');
  await app.importFile({ name: 'en.conllu', content: plantedCorpus() });
  await app.goTo('Judge');
  await app.button('Train a judge…').click();
  await expect(page.getByRole('radio', { name: /^Grammar that judges/ })).toBeInViewport();
  await page.getByText('Advanced').click();
  await page.getByLabel(/^Iterations/).fill('3');
  await app.button('Start run').click();
  await expect(report).toContainText('Judge in use', { timeout: 120_000 });

  await test.step('find the planted sentences', async () => {
    await app.button('Oddest sentences').click();
    await expect(rows.nth(LOOKED_AT - 1)).toBeAttached();
    const positions = (await rows.locator('.position').allTextContents()).slice(0, LOOKED_AT).map(Number);
    // Chance would put fewer than one of them here.
    expect(positions.filter(isPlanted).length).toBeGreaterThanOrEqual(8);
    await expect(page.getByRole('complementary')).toContainText('Model in useNone');
  });

  await test.step('exclude the oddest, and take one back', async () => {
    await rows.nth(0).getByRole('checkbox').check();
    await rows
      .nth(4)
      .getByRole('checkbox')
      .click({ modifiers: ['Shift'] });
    await expect(page.getByText('5 chosen')).toBeVisible();
    await expect(page.getByText('Shift-click chooses a range.')).toBeVisible();
    await app.button('Exclude from training').click();
    await expect(rows.filter({ hasText: 'Excluded' })).toHaveCount(5);
    await rows.nth(2).getByRole('checkbox').check();
    await expectAccessible(page, 'Corpus');
    await app.button('Include again').click();
    await page.getByLabel('Excluded', { exact: true }).check();
    await expect(rows).toHaveCount(4);
  });

  await test.step('judge a pair', async () => {
    await app.goTo('Judge');
    await page.getByLabel('Sentences to judge').fill('. the <b>of</b> I to is\nI think it is a great place.');
    await app.press('Control+Enter');
    const why = page.getByRole('region', { name: 'Why' });
    await expect(why.getByRole('heading').first()).toHaveText('I think it is a great place.');
    await app.button('. the <b>of</b> I to is').click();
    await expect(why.getByRole('list', { name: 'Counts against it' })).toContainText('→');
    await expect(why.getByRole('group', { name: 'Its parse' })).toContainText('the');
    await expectAccessible(page, 'Judge');
  });
});
