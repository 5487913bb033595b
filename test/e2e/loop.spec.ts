import { expect } from '@playwright/test';
import { dataPath, hasData } from '../support/data.ts';
import { test } from './fixtures.ts';
import { fileOf, parseTreebank, readTreebank } from './treebank.ts';

const FILE = dataPath('ud/bg/train.conllu.gz');

test.skip(!hasData, 'needs the real treebanks');

test('corrections survive a rerun and a restart, and reach the exported file', async ({ app, page, server }) => {
  const gold = readTreebank(FILE).slice(0, 200);
  const report = page.getByRole('region', { name: 'Selected run' });

  await test.step('import and induce', async () => {
    await app.createProject('Bulgarian');
    await app.chooseFile(fileOf(gold));
    await expect(app.dialog).toContainText(`Sentences${gold.length}`);
    await expect(app.button('Import', app.dialog)).toBeDisabled();
    await app.confirmImport('Reference');
    await app.induce();
    await expect(page.getByRole('img', { name: /Objective by iteration/ }).locator('svg')).toBeVisible();
  });

  const induced = parseTreebank(await app.exportCorpus(/with suggestions/));
  const mistakes = ({ heads, position }) =>
    heads.flatMap((head, index) => (head > 0 && head !== induced[position - 1].heads[index] ? [index + 1] : []));
  const chosen = gold.filter((sentence) => sentence.heads.length <= 7 && mistakes(sentence).length > 0).slice(0, 3);
  const [dragged, clicked, typed] = chosen;

  await test.step('correct by mouse and by keys, and accept', async () => {
    for (const [sentence, attach] of [
      [dragged, 'attachByDrag'],
      [clicked, 'attachByClicks'],
      [typed, 'attachByKeys'],
    ] as const) {
      await app.openSentence(sentence.name);
      const [word] = mistakes(sentence);
      await app[attach](word, sentence.heads[word - 1]);
      expect((await app.tree())[word - 1]).toMatchObject({ head: sentence.heads[word - 1], pinned: true });
      await app.correctHeads(sentence.heads);
      if (sentence === typed) {
        await app.select(word);
        await app.type('l', 'obl:own');
        await app.type('t', 'INTJ');
      }
      if (sentence === clicked) await app.button('Selection').click();
      await app.press('Enter');
      expect(await app.position()).not.toBe(sentence.position);
    }
    await expect(app.statusBar).toContainText('All changes saved');
  });

  await test.step('rerun with the corrections as initializer and as selection data', async () => {
    await app.goTo('Runs');
    await page.getByRole('radio', { name: /^Expectation/ }).check();
    await page.getByText('Advanced').click();
    await page.getByRole('group', { name: 'Initializer' }).getByLabel('supervised').check();
    await page.getByLabel(/^Smoothing/).fill('0.1, 10');
    await page.getByLabel(/^Iterations/).fill('5');
    await expect(page.getByLabel('Learn from 2 training trees')).toBeChecked();
    await expect(page.getByLabel('Choose settings by 1 selection tree')).toBeChecked();
    await app.button('Start a sweep of 2 settings').click();

    await expect(report).toContainText(/Expectation.*In use/);
    await expect(report).toContainText('initializer = supervised');
    await expect(report).toContainText(`reference trees of ${gold.length - 3} sentences`);
    const candidates = page.getByRole('table', { name: 'Candidates' });
    await expect(candidates.getByRole('row')).toContainText(['selection trees', 'smoothing = 0.1', 'smoothing = 10']);
    await expect(candidates.getByText('Chosen')).toHaveCount(1);

    for (const [link, sentences] of [
      ['2 training trees', [dragged, typed]],
      ['1 selection tree', [clicked]],
    ] as const) {
      await app.goTo('Runs');
      await app.button(link).click();
      await expect(page.getByRole('listitem').locator('.position')).toHaveText(
        sentences.map(({ position }) => `${position}`),
      );
    }
  });

  await test.step('go back to the first model', async () => {
    await app.goTo('Runs');
    await expect(report).toContainText(/Run 1 does better.*does not learn from your corrections/);
    await app.button('Run 1').click();
    await app.button('Use this model').click();
    await expect(report).toContainText(/Run 1.*In use/);
  });

  await test.step('restart, undo and redo', async () => {
    await server.stop();
    await expect(page.getByRole('alert')).toContainText('connection to Espalier is lost');
    await expect(app.statusBar).not.toContainText('All changes saved');
    await server.start();
    await page.goto(server.url);
    await app.button(/^Bulgarian/).click();
    await expect(page.getByText(/^3 of .* trees finished/)).toBeVisible();

    const word = mistakes(typed)[0] - 1;
    await app.press('Control+z', 'Control+z');
    expect(await app.position()).toBe(typed.position);
    expect((await app.tree())[word]).toMatchObject({ label: 'obl:own', tag: typed.tags[word] });
    await app.press('Control+Shift+z', 'Control+Shift+z');
    expect((await app.tree())[word]).toMatchObject({ label: 'obl:own', tag: 'INTJ' });
  });

  await test.step('export', async () => {
    const accepted = parseTreebank(await app.exportCorpus(/^Accepted/));
    expect(accepted.map(({ name, heads }) => [name, heads])).toEqual(chosen.map(({ name, heads }) => [name, heads]));
    const word = mistakes(typed)[0] - 1;
    expect([accepted[2].labels[word], accepted[2].tags[word]]).toEqual(['obl:own', 'INTJ']);

    const whole = parseTreebank(await app.exportCorpus(/only my changes/));
    const expected = gold.map((sentence) => accepted.find(({ name }) => name === sentence.name) ?? sentence);
    expect(whole.map(({ block }) => block)).toEqual(expected.map(({ block }) => block));
  });
});
