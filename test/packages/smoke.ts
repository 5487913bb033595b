/** Starts an installed desktop app, and induces trees in it. */
import { spawn } from 'node:child_process';
import { createInterface } from 'node:readline';
import { chromium } from '@playwright/test';
import { emptyFolder } from './shell.ts';

// Playwright's own way into Electron needs the inspector, which a fuse turns off.
export async function smoke(program: string) {
  const app = spawn(program, ['--remote-debugging-port=0'], {
    env: { ...process.env, ESPALIER_HOME: emptyFolder() },
    stdio: ['ignore', 'inherit', 'pipe'],
  });
  try {
    const browser = await chromium.connectOverCDP(await findEndpoint(app.stderr));
    const [context] = browser.contexts();
    const page = context.pages()[0] ?? (await context.waitForEvent('page'));
    page.setDefaultTimeout(120_000);
    for (const name of ['Open the sample', 'Induce trees', 'Start reviewing'])
      await page.getByRole('button', { name }).first().click();
    await page.getByText('All changes saved').waitFor();
    await browser.close();
    return program;
  } finally {
    app.kill();
  }
}

async function findEndpoint(messages) {
  messages.pipe(process.stderr);
  return new Promise<string>((resolve, reject) =>
    createInterface(messages)
      .on('line', (line) => line.startsWith('DevTools listening on ') && resolve(line.split(' ').at(-1)))
      .on('close', () => reject(new Error('The app ended before it opened.'))),
  );
}
