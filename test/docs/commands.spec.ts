import { test } from '@playwright/test';
import { emptyFolder } from '../packages/shell.ts';
import { makeExamples, writeFiles } from './examples.ts';
import { PAGES, README } from './pages.ts';
import { commandBlocks, runBlocks, saveFiles, shell } from './terminal.ts';

let examples: Record<string, string>;

for (const page of [README, ...PAGES]) {
  // The tutorial's commands read what its reader has made in the app.
  if (commandBlocks(page).length === 0 || page.path === 'docs/tutorial.md') continue;
  test(`the commands of ${page.path} run as written, in their order`, () => {
    const folder = emptyFolder();
    writeFiles(folder, (examples ??= makeExamples(shell)));
    saveFiles(page, folder);
    runBlocks(page, folder);
  });
}
