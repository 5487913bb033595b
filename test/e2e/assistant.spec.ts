import { expect } from '@playwright/test';
import { dataPath, hasData } from '../support/data.ts';
import { test } from './fixtures.ts';
import { fileOf, parseTreebank, readTreebank } from './treebank.ts';

const FILE = dataPath('ud/bg/train.conllu.gz');
const SENTENCES = 300;
const LESSONS = 6;

test.skip(!hasData, 'needs the real treebanks');

test('one correction repairs another arc, and a background retrain improves what is not pinned', async ({
  app,
  page,
}) => {
  const gold = readTreebank(FILE).slice(0, SENTENCES);
  const suggestions = async () => parseTreebank(await app.exportCorpus(/with suggestions/));
  const wrongHeads = (sentence, heads) =>
    sentence.heads.flatMap((head, index) => (head === heads[index] ? [] : [index + 1]));
  const drawnHeads = async () => (await app.tree()).map(({ head }) => head);
  const learning = page.getByRole('switch', { name: 'Learn as I correct' });

  await app.createProject('Bulgarian');
  await app.importFile(fileOf(gold), 'Reference');
  await app.induce();
  const before = await suggestions();
  const flawed = gold.filter((sentence) => wrongHeads(sentence, before[sentence.position - 1].heads).length >= 2);

  await test.step('one correction repairs another arc', async () => {
    const shareWrong = (sentence) =>
      wrongHeads(sentence, before[sentence.position - 1].heads).length / sentence.heads.length;
    const worst = flawed
      .filter(({ heads }) => heads.length <= 10)
      .sort((one, other) => shareWrong(other) - shareWrong(one));
    for (const sentence of worst.slice(0, 25)) {
      await app.openSentence(sentence.name);
      const drawn = await drawnHeads();
      const wrong = wrongHeads(sentence, drawn);
      // Only a word that is nobody's head, so that the model alone moves the other arc, and no re-rooting does.
      for (const word of wrong.filter((id) => !drawn.includes(id) && sentence.heads[id - 1] !== 0)) {
        await app.attachByKeys(word, sentence.heads[word - 1]);
        const stillWrong = wrongHeads(sentence, await drawnHeads());
        const repaired = wrong.find((id) => id !== word && !stillWrong.includes(id));
        if (repaired) {
          await expect(app.editor.locator(`.arc.moved[data-id="${repaired}"]`)).not.toHaveAttribute(
            'data-state',
            'pinned',
          );
          return;
        }
        await app.press('Control+z');
      }
    }
    throw new Error('No correction repaired another arc.');
  });

  await learning.click();
  await expect(learning).not.toBeChecked();
  const lessons = flawed.filter(({ heads }) => heads.length >= 9 && heads.length <= 11).slice(0, LESSONS);
  for (const sentence of lessons) {
    await app.openSentence(sentence.name);
    await app.correctHeads(sentence.heads);
    for (const [index, { label }] of (await app.tree()).entries()) {
      if (label === sentence.labels[index]) continue;
      await app.select(index + 1);
      await app.type('l', sentence.labels[index]);
    }
    await app.press('Enter');
    await app.settled();
  }
  await expect(page.getByRole('region', { name: 'Corrections per 100 words' })).toContainText(
    /\d\s*heads, labels and tags/,
  );

  const witness = flawed.find(({ heads }) => heads.length > 25 && heads[0] !== 9);
  async function onScreen() {
    const tree = await app.tree();
    await app.select(4);
    return { tree, guesses: await app.editor.locator('[data-part=guess]').allTextContents() };
  }

  await test.step('the retrain leaves the open sentence alone', async () => {
    await app.openSentence(witness.name);
    await app.attachByKeys(1, 9); // A wrong arc, which no model would choose.
    const open = await onScreen();
    await Promise.all([app.statusBarShows('Training'), learning.click()]);
    await app.engineIdle();
    expect(await onScreen()).toEqual(open);

    await page.reload();
    expect(await app.position()).toBe(witness.position);
    const reopened = await onScreen();
    expect(reopened).not.toEqual(open);
    expect(reopened.tree[0]).toMatchObject({ head: 9, pinned: true });
  });

  await test.step('suggestions are better, and every pin is intact', async () => {
    const after = await suggestions();
    for (const { position, heads, labels } of lessons) expect(after[position - 1]).toMatchObject({ heads, labels });
    expect(after[witness.position - 1].heads[0]).toBe(9);

    const rightArcs = (parsed) =>
      gold
        .filter((sentence) => !lessons.includes(sentence))
        .flatMap(({ position, heads, labels }) => {
          const guess = parsed[position - 1];
          return heads.filter((head, index) => head === guess.heads[index] && labels[index] === guess.labels[index]);
        }).length;
    expect(rightArcs(after)).toBeGreaterThan(rightArcs(before));

    await app.goTo('Runs');
    await expect(page.getByRole('row', { name: /background.*In use/ })).toBeVisible();
  });
});
