import { join } from 'node:path';
import { expect } from '@playwright/test';
import { Shell } from '../packages/shell.ts';
import { REPOSITORY } from '../support/data.ts';
import { writeFiles } from './examples.ts';
import type { Page } from './pages.ts';

export const shell = new Shell(process.execPath, { espalier: join(REPOSITORY, 'main/launcher/espalier.js') });

/** Those of npm are the business of test/packages. */
export const commandBlocks = ({ blocks }: Page) =>
  blocks.filter(({ language, content }) => ['sh', 'console'].includes(language) && !content.startsWith('npm '));

export function saveFiles({ blocks }: Page, folder: string) {
  for (const { file, content } of blocks) if (file) writeFiles(folder, { [file]: content });
}

/** Every command of an `sh` block must succeed. A `console` block is a command after `$`, and all that it prints. */
export function runBlocks(page: Page, folder: string) {
  for (const { language, content } of commandBlocks(page)) {
    const [first, ...printed] = content.split('\n');
    const [program] = first.split(' ');
    if (language === 'console') expect(shell.script(folder, `${first.slice(2)} 2>&1 || :`)).toBe(printed.join('\n'));
    else if (program === 'sbatch' && !process.env.ESPALIER_SLURM)
      console.log(`Not run without ESPALIER_SLURM: ${first}`);
    else shell.script(folder, content);
  }
}
