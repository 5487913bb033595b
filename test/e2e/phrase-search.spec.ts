import { expect } from '@playwright/test';
import { expectAccessible } from './axe.ts';
import { test } from './fixtures.ts';

/** Model-labelled. */
const MINE = `( (CP-QUE (WNP-1 (WPRO What))
  (IP-SUB (NP-OB1 *T*-1) (DOD did) (NP-SBJ (D the) (NS owls)) (VB see)) (. ?)) (ID OWLS,1))

( (IP-MAT (NP-SBJ *pro*) (VBD saw) (NP-OB1 (D a) (N mouse) (PP (P in) (NP (N grass)))) (. .))
  (ID OWLS,2))
`;
const THEIRS = MINE.replace(
  '(D a) (N mouse) (PP (P in) (NP (N grass))))',
  '(D a) (N mouse)) (PP (P in) (NP (N grass)))',
);

test('phrase trees are imported, searched, relabelled and adjudicated', async ({ app, page }) => {
  await app.createProject('Phrases');
  await app.chooseFile({ name: 'owls.psd', content: MINE });
  await expect(app.dialog).toContainText('Found phrase trees');
  await app.confirmImport('Trusted');

  await app.goTo('Search');
  await app.button('Simple form').click();
  await page.getByRole('group', { name: 'A phrase', exact: true }).getByLabel('Function').fill('SBJ');
  await page.getByText('Change the phrase to').click();
  await page.getByRole('group', { name: 'Change the phrase to' }).getByLabel('Category').last().fill('DP');
  await app.press('Enter');
  await expect(page.getByRole('list', { name: 'Matches' }).locator('.marked')).toContainText(['NP-SBJ', '*pro*']);
  await app.button('Preview rewrite').click();
  await expect(app.dialog.getByRole('listitem').first().locator('.marked')).toHaveText(['NP-SBJ', 'DP-SBJ']);
  await expectAccessible(page, 'rewriting phrases');
  await app.dialog.getByLabel('Sentence 2').uncheck();
  await app.button('Rewrite 1 match').click();
  await expect(app.dialog).toBeHidden();

  await app.goTo('Compare');
  const chooser = page.waitForEvent('filechooser');
  await app.button('Import a version…').click();
  await (await chooser).setFiles({ name: 'theirs.psd', mimeType: '', buffer: Buffer.from(THEIRS) });
  await expect(page.getByRole('complementary', { name: 'Agreement' })).toContainText(/Labelled F1\s*75\.0%/);
  await expect(page.locator('.marked')).toHaveText(['DP-SBJ', 'NP-SBJ']);
  await expectAccessible(page, 'comparing phrases');
  await app.press('m', 'Shift+T');
  await expect(page.getByText(/open in/)).toHaveText('0 differences open in 0 sentences · 1 kept, 2 taken');
});
