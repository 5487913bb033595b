import { join } from 'node:path';
import { chromium } from '@playwright/test';
import { App } from '../e2e/app.ts';
import { BROWSER_OPTIONS, VIEWPORT } from '../e2e/browser.ts';
import { Server } from '../e2e/server.ts';
import { dataPath } from '../support/data.ts';
import { timeCommand } from './command.ts';
import { percentile, startTable } from './table.ts';

const WORDS = 30;
const SENTENCES = 5;
/** The first words of the brackets that each sentence gets, three words long. */
const STARTS = [2, 6, 10, 14, 18, 22, 25, 28];
const KEY_PAUSE_MS = 150;

/** `auto` learns from the train set, and brackets are put into sentences of the test set, whose trees are hidden. */
export async function phraseEditing() {
  const server = new Server();
  const browser = await chromium.launch(BROWSER_OPTIONS);
  try {
    const project = join(server.home, 'bench.espalier');
    for (const [part, trees] of Object.entries({ test: 'reference', train: 'trusted' })) {
      const file = dataPath(`constituency/en-gum/${part}.ptb.gz`);
      await timeCommand('import', project, file, '--corpus', 'en', '--trees', trees);
    }
    await server.start(project);
    const app = new App(await browser.newPage({ viewport: VIEWPORT }));
    await app.page.goto(server.url);
    await app.button('Induce trees').click();
    await app.button('Start reviewing').waitFor({ timeout: 0 });
    await app.engineIdle();
    await app.openSentence('');

    for (let done = 0; done < SENTENCES;) {
      await app.press('n');
      await app.settled();
      if ((await app.editor.locator('[data-part=word]').count()) !== WORDS) continue;
      for (const first of STARTS) await bracket(app, first);
      done++;
    }
    const times = await app.page.evaluate(() =>
      performance.getEntriesByName('edit-to-redraw').map(({ duration }) => duration),
    );
    const row = startTable('From a new bracket to the re-parsed tree, on English, ms', [
      '',
      'median',
      '95th percentile',
    ]);
    row([`${WORDS} words (${times.length} edits)`, percentile(times, 0.5), percentile(times, 0.95)]);
  } finally {
    await browser.close();
    await server.dispose();
  }
}

async function bracket(app, first) {
  await app.select(first);
  await app.press('Shift+ArrowRight', 'Shift+ArrowRight', 'n', 'p');
  await app.page.waitForTimeout(KEY_PAUSE_MS);
  await app.press('Enter');
  await app.settled();
}
