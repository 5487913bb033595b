import { join } from 'node:path';
import { chromium } from '@playwright/test';
import { App } from '../e2e/app.ts';
import { BROWSER_OPTIONS, VIEWPORT } from '../e2e/browser.ts';
import { Server } from '../e2e/server.ts';
import { dataPath } from '../support/data.ts';
import { timeCommand } from './command.ts';
import { inTurn, percentile, startTable } from './table.ts';

const PRESSES = 20;
/** Quicker than anybody reads a sentence. */
const PAUSE_MS = 300;

export async function editing() {
  const server = new Server();
  const browser = await chromium.launch(BROWSER_OPTIONS);
  try {
    const project = join(server.home, 'bench.espalier');
    await timeCommand('import', project, dataPath('ud/en/train.conllu.gz'), '--corpus', 'en', '--trees', 'ignore');
    await server.start(project);
    const app = new App(await browser.newPage({ viewport: VIEWPORT }));
    await app.page.goto(server.url);
    await app.induce();
    await app.openSentence('');
    await app.page.getByRole('switch').uncheck();
    await app.editor.focus();

    const row = startTable('From a key to the redrawn sentence, on English train, ms', [
      '',
      'median',
      '95th percentile',
    ]);
    const report = async (name, ...keys) => {
      const times = await inTurn(Array(PRESSES).keys(), () => timeKeys(app, keys));
      row([name, percentile(times, 0.5), percentile(times, 0.95)]);
    };
    await report('next sentence of the corpus', 'n');
    await report('skip to the next of the queue', 's');
    await report('accept, and the next of the queue', 'Enter');
    await app.press('v');
    await report('next sentence of the corpus, with the table', 'n');
    await app.press('v', 'v');
    await app.openSentence('');
    await app.press('n');
    await report('merge two sentences at the start of the corpus', 'Shift+J', 'Control+z');
  } finally {
    await browser.close();
    await server.dispose();
  }
}

/** Times the first key, until the tree is another sentence's and is laid out. The others only tidy up. */
async function timeKeys(app, [key, ...others]) {
  await app.settled();
  await app.page.waitForTimeout(PAUSE_MS);
  await app.editor.evaluate((editor) => {
    let pressed;
    addEventListener('keydown', (event) => (pressed = event.timeStamp), { capture: true });
    globalThis.redrawn = new Promise((resolve) => {
      const observer = new MutationObserver(() => {
        editor.getBoundingClientRect();
        resolve(performance.now() - pressed);
        observer.disconnect();
      });
      observer.observe(editor, { childList: true });
    });
  });
  await app.press(key);
  const time = await app.page.evaluate(() => globalThis.redrawn);
  await app.press(...others);
  return time;
}
