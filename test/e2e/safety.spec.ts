import { readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect } from '@playwright/test';
import { App } from './app.ts';
import { expectAccessible } from './axe.ts';
import { test } from './fixtures.ts';

test('two tabs never overwrite each other, and a deleted or damaged project comes back', async ({
  app,
  page,
  server,
}) => {
  const path = join(server.home, 'projects', 'Sample.espalier');
  const firstTag = async (tab: App) => (await tab.tree())[0].tag;
  await app.openSample();
  await app.openSentence('en-3');
  const other = new App(await page.context().newPage());
  await other.page.goto(server.url);
  await other.settled();
  await other.type('t', 'NUM');
  await other.settled();
  await page.bringToFront(); // Behind another tab it draws one frame a second, and each click waits for two.
  await app.type('t', 'ADJ');
  await expect(page.getByRole('status')).toContainText('changed elsewhere');
  expect(await firstTag(app)).toBe('NUM');
  await app.type('t', 'ADJ');
  expect(await firstTag(app)).toBe('ADJ');

  await app.button('Backups…').click();
  await app.button('Back up now').click();
  await expect(app.dialog.getByRole('radio', { name: /Made by you/ })).toBeVisible();
  await app.button('Cancel').click();
  await app.editor.focus();
  await app.type('t', 'PRON');
  await app.settled();

  rmSync(path);
  await expect(page.getByRole('alert')).toContainText('All your work is in the newest backup');
  await expect(app.statusBar).toContainText('Cannot save');
  await app.button('Restore a backup…').click();
  await app.dialog.getByRole('radio', { name: /Rescued/ }).check();
  await expectAccessible(page, 'Backups');
  await app.button('Restore').click();
  await expect(page.getByRole('status')).toContainText('Restored');
  await expect(page.getByRole('alert')).toBeHidden();
  for (const tab of [app, other]) await expect.poll(() => firstTag(tab)).toBe('PRON');

  await page.getByTitle('Switch corpus or project').click();
  await page.getByRole('menuitem', { name: 'Close project' }).click();
  await expect(page.getByText('Recent projects')).toBeVisible();
  writeFileSync(path, readFileSync(path).subarray(0, 5000));
  await page.getByTitle(path).click();
  await expect(page.getByRole('main').getByRole('alert')).toContainText('is damaged');
  await app.button('Restore a backup…').click();
  await app.dialog.getByRole('radio', { name: /Made by you/ }).check();
  await app.button('Restore').click();
  expect(await firstTag(app)).toBe('ADJ');
});

test('the help shows the docs with their links and images, and leads nowhere else', async ({ app, page }) => {
  const article = app.dialog.getByRole('article');
  const turnTo = (title: string) => app.button(title, app.dialog.getByRole('navigation')).click();
  await app.button('Help').click();
  await turnTo('The editor');
  await expect
    .poll(() =>
      article
        .getByRole('img')
        .first()
        .evaluate((image) => image.naturalWidth),
    )
    .toBeGreaterThan(0);

  await turnTo('Projects');
  await article.getByRole('link', { name: 'resumed' }).click();
  await expect(article.getByRole('heading', { name: 'Resuming' })).toBeInViewport();
  await app.button('Back').click();
  await expect(article.getByRole('link', { name: 'resumed' })).toBeInViewport();
  await expectAccessible(page, 'Help');

  await app.dialog.getByRole('searchbox').fill('searching rewriting');
  await app.press('Enter');
  await expect(article).toContainText('(https://grew.fr/');
  await expect(app.dialog.locator('[href]')).toHaveCount(0);

  await app.press('Escape');
  await expect(app.dialog).toBeHidden();
  await app.press('F1');
  await expect(article).toBeVisible();
});
