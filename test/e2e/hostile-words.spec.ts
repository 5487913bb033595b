import { expect } from '@playwright/test';
import { HOSTILE_TREEBANK, HOSTILE_WORDS } from '../support/hostile.ts';
import { test } from './fixtures.ts';

// The fixture also fails a test whose page throws, or tries what its policy forbids.
test('markup in words, labels and names is shown as text', async ({ app, page }) => {
  const [markup] = HOSTILE_WORDS;
  const shows = async (place = page.locator('#app')) => {
    await expect(place).toContainText(markup);
    await expect(page.locator('img[src="x"], body script')).toHaveCount(0);
  };

  await app.createProject('Words');
  await app.chooseFile({ name: '<img src=x>.conllu', content: HOSTILE_TREEBANK });
  await shows(app.dialog);
  await app.confirmImport('Trusted');
  await shows();

  await app.openSentence('onerror');
  await shows(app.editor);
  await page.keyboard.press('Shift+F');
  await expect(app.dialog).toBeVisible();
  await shows();
  await page.keyboard.press('Escape');

  await app.goTo('Search');
  await page.getByRole('textbox', { name: 'Query' }).fill('pattern { H [upos]; e: H -> W }');
  await page.getByLabel('Count by').fill('e.label');
  await app.press('Enter');
  await expect(page.getByRole('heading', { name: `${HOSTILE_WORDS.length} matches` })).toBeVisible();
  await shows();
});
