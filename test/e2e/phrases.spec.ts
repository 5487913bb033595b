import { expect } from '@playwright/test';
import { dataPath, hasData } from '../support/data.ts';
import { expectAccessible } from './axe.ts';
import { test } from './fixtures.ts';
import { bracketByKeys, drag, drawnPhrases, parseTree, phraseLabel, readTrees, splitTrees } from './phrase-page.ts';

const same = (one, other) => one.label === other.label && one.first === other.first && one.last === other.last;
const flat = (text) => text.replace(/\s+/g, ' ');
const unspoken = (text) => text.match(/\([^\s()]+ (\*[^\s()]*|0)\)|\((ID|CODE) [^()]+\)|\([A-Z-]+-\d+ /g);

test('a .psd file is trained on, corrected, retrained on and exported with its traces and IDs', async ({
  app,
  page,
}) => {
  test.skip(!hasData, 'needs the real treebanks');
  const trees = readTrees(dataPath('constituency/is-icepahc/dev.psd.gz')).map(parseTree);
  // The first tree comes three times, and once under a wrong label, which any grammar must then doubt.
  const copyOfFirst = (label) =>
    parseTree(trees[0].text.replace('(META', `(${label}`).replace('(ID ', `(ID ${label}.`));
  const trusted = [...trees.slice(0, 23), copyOfFirst('META'), copyOfFirst('PP')];
  const hidden = trees
    .slice(25)
    .filter(({ words, text }) => words >= 9 && words <= 14 && !text.includes('CODE'))
    .slice(0, 3);
  const file = (part) => ({ name: 'saga.psd', content: part.map(({ text }) => `${text}\n\n`).join('') });
  await app.createProject('Icelandic');
  await app.importFile(file(trusted), 'Trusted');
  await app.importFile(file(hidden), 'Reference');
  await app.induce();

  const corrections = [];
  await test.step('a corrected bracket is pinned, and the rest is parsed around it', async () => {
    let repairs = 0;
    const states = new Set();
    for (const { id, phrases } of hidden) {
      await app.openSentence(id);
      const before = await drawnPhrases(app);
      for (const { state } of before) states.add(state);
      const missed = phrases.findLast(
        ({ first, last }) => !before.some((it) => it.first === first && it.last === last),
      );
      await bracketByKeys(app, missed);
      const after = await drawnPhrases(app);
      expect(after.filter(({ state }) => state === 'pinned')).toMatchObject([missed]);
      repairs += after.filter((phrase) => phrase.moved && !before.some((it) => same(it, phrase))).length;
      corrections.push(missed);
      await app.press('Enter');
      await app.page.getByText('All changes saved').waitFor();
    }
    expect(repairs).toBeGreaterThan(0);
    expect(states).toEqual(new Set(['suggested', 'doubtful']));
  });

  await test.step('three accepted trees retrain the grammar', async () => {
    await app.goTo('Runs');
    await expect(page.getByRole('row', { name: /background.*In use.* 28 / })).toBeVisible({ timeout: 120_000 });
    await app.engineIdle();
  });

  await test.step('the grammar shows its categories, which lead to their examples', async () => {
    await app.goTo('Grammar');
    await app.button(/^P( \d+)?$/).click();
    await expect(page.getByRole('table', { name: 'Subcategories of P' })).toContainText('með');
    await app.button('Find in Search').click();
    await expect(page.getByRole('region', { name: 'Counts' })).toContainText('með');
  });

  await test.step('a check of the finished trees opens one that the model disputes', async () => {
    await app.openSentence('');
    await page.getByLabel('Order').selectOption('errors');
    await app.button('Check the finished trees').click();
    await expect(app.editor.locator('[data-part=phrase][data-state=disputed]').first()).toBeAttached();
    await page.getByLabel('Order').selectOption('random');
  });

  const traced = trusted[3];
  await test.step('a tree that is left to the model keeps its traces', async () => {
    await app.openSentence(traced.id);
    await app.press('Shift+Space');
    const states = (await drawnPhrases(app)).map(({ state }) => state);
    expect(states).toEqual(expect.arrayContaining(['pinned', 'suggested']));
    await expectAccessible(page, 'Review of a phrase tree');
  });

  const download = page.waitForEvent('download');
  const exported = splitTrees(await app.exportCorpus(/with suggestions/)).map(parseTree);
  expect((await download).suggestedFilename()).toBe('saga.psd');
  expect(exported.map(({ id }) => id)).toEqual([...trusted, ...hidden].map(({ id }) => id));
  expect(unspoken(exported[3].text)).toEqual(unspoken(traced.text));
  expect(exported.slice(4, 25).map(({ text }) => flat(text))).toEqual(trusted.slice(4).map(({ text }) => flat(text)));
  for (const [index, phrase] of corrections.entries()) expect(exported[25 + index].phrases).toContainEqual(phrase);
});

test('a text is bracketed by mouse and keys, right to left too, and at a hundred words', async ({ app, page }) => {
  const long = Array.from({ length: 100 }, (_, index) => `word${index}`).join(' ');
  await app.createProject('Text');
  await app.importFile({ name: 'text.txt', content: `Owls try to hunt mice\n\nהינשוף צד עכבר\n\n${long}\n` });
  await app.openSentence('Owls');
  await app.button('Use phrase trees').click();
  await expect(page.getByRole('region', { name: 'Word 1' }).getByRole('button', { name: 'Bracket' })).toBeVisible();

  await drag(app, app.word(3), app.word(4));
  await page.keyboard.type('vp\n');
  await app.press('Home', 'b');
  await page.keyboard.type('np\n');
  await app.settled();
  await app.press('u');
  await page.keyboard.type('sb\n');
  await app.press('Shift+ArrowRight', 'Shift+ArrowRight', 'Shift+ArrowRight', 'Shift+ArrowRight', 'Shift+S', 'Enter');
  await app.settled();
  await drag(app, app.word(5), phraseLabel(app, 'VP', 3));
  await bracketByKeys(app, { first: 2, last: 3, label: 'X' });
  await app.settled();
  await app.press('Delete');
  await app.settled();
  await app.select(3);
  await app.press('3');
  await app.settled();
  await app.press('Shift+O');
  await page.keyboard.type('NP *\n');
  await app.settled();
  await app.press('k', 'Home', 'Enter', 'Home', 't');
  await app.press('N', 'Tab', 'V', 'Enter');
  await app.settled();
  await app.press('Control+z');
  await expect(page.getByRole('list', { name: 'History' }).getByRole('listitem')).toHaveCount(12);

  await app.press('n');
  await app.settled();
  await app.press('Shift+ArrowLeft', 'l');
  await page.keyboard.type('S\n');
  expect(await drawnPhrases(app)).toMatchObject([{ label: 'S', first: 1, last: 2, state: 'pinned' }]);
  expect((await app.word(1).boundingBox()).x).toBeGreaterThan((await app.word(3).boundingBox()).x);

  await app.press('n');
  await app.settled();
  await app.press('End', 'Shift+ArrowLeft', 'n', 'Enter');
  await expect(phraseLabel(app, 'NP', 99)).toBeInViewport();
  await app.press('?');
  await expect(app.dialog).toContainText('Co-index');
  await app.press('Escape');

  expect((await app.exportCorpus(/with suggestions/)).split('\n')[0]).toBe(
    '(S (NP-SBJ-1 (N Owls)) (_ try) (VP (NP (-NONE- *-1)) (_ to) (_ hunt) (_ mice)))',
  );
});
