import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { gunzipSync } from 'node:zlib';
import { chromium } from '@playwright/test';
import { App } from '../e2e/app.ts';
import { BROWSER_OPTIONS, VIEWPORT } from '../e2e/browser.ts';
import { Server } from '../e2e/server.ts';
import { dataPath } from '../support/data.ts';
import { timeCommand } from './command.ts';
import { spread } from './learner.ts';
import { percentile, startTable } from './table.ts';

const TEXT = dataPath('ud/en/train.conllu.gz');
const EDITS = 60;
/** Between choosing a head and confirming it: a quick typist's pace. */
const KEY_PAUSE_MS = 200;

export async function interfaceTimes() {
  const server = new Server();
  const blocks = gunzipSync(readFileSync(TEXT))
    .toString()
    .split(/(?<=\n\n)/);
  const [trees, project] = ['trees.conllu', 'bench.espalier'].map((name) => join(server.home, name));
  writeFileSync(trees, spread(blocks, 200).join(''));
  try {
    await timeCommand('import', project, TEXT, '--corpus', 'en', '--trees', 'ignore');
    await server.start(project);
    await timeInterface(
      server,
      trees,
      blocks.find((block) => block.match(/^\d+\t/gm).length === 40).match(/sent_id = (.*)/)[1],
    );
  } finally {
    await server.dispose();
  }
}

async function timeInterface(server, trees, sentenceId) {
  const browser = await chromium.launch(BROWSER_OPTIONS);
  try {
    const app = new App(await browser.newPage({ viewport: VIEWPORT }));
    await app.page.goto(server.url);
    const row = startTable('The interface in Chromium, on English train', ['', 'median', '95th percentile']);
    const started = performance.now();
    await app.induce();
    row(['*Induce trees* until every sentence has one, s', (performance.now() - started) / 1000, '']);

    await app.chooseFile(trees);
    await app.dialog.getByLabel('Corpus name').fill('en');
    await app.confirmImport('Trusted');
    const startRun = async () => {
      await app.goTo('Runs');
      await app.button('Start run').click();
      await app.button('Stop', app.statusBar).waitFor();
    };
    await startRun();
    await app.engineIdle();

    const report = (name, times) =>
      row([
        `edit to redrawn tree at 40 words, ${name} (${times.length} edits), ms`,
        percentile(times, 0.5),
        percentile(times, 0.95),
      ]);
    await app.openSentence(sentenceId);
    report('engine idle', await timeEdits(app, async (done) => done < EDITS));
    const busy = [];
    while (busy.length < EDITS) {
      await startRun();
      await app.openSentence(sentenceId);
      busy.push(...(await timeEdits(app, () => app.button('Stop', app.statusBar).isVisible())));
    }
    report('during a run', busy);
  } finally {
    await browser.close();
  }
}

/** Moves heads about, each edit after the last is drawn. */
async function timeEdits(app, goOn) {
  await app.page.evaluate(() => performance.clearMeasures());
  for (let done = 0; await goOn(done); done++) {
    const word = 2 + (done % 6) * 6;
    await app.select(word);
    await app.pressAtOnce(['h', ...Array(1 + (Math.floor(done / 6) % 3)).fill('ArrowRight')]);
    await app.page.waitForTimeout(KEY_PAUSE_MS);
    await app.press('Enter');
    await app.settled();
  }
  return app.page.evaluate(() => performance.getEntriesByName('edit-to-redraw').map((entry) => entry.duration));
}
