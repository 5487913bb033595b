// The npm scripts that work on a fresh clone.
import { existsSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { ensureBrowser, PLAYWRIGHT } from './browser.js';
import { ensureBuilt } from './build.js';
import { ROOT, say, SetupError } from './checkout.js';
import { run, runStep } from './child.js';
import { runCommandLine, runScript } from './cli.js';
import { ELECTRON_PACKAGE, findElectron, hasDisplay } from './electron.js';
import { compileKernels } from './kernels.js';
import { INSTALLING } from './install.js';
import { launch } from './launch.js';
import { writeNotices } from './notices.js';

/** @type {Record<string, (args: string[]) => Promise<void>>} */
const TASKS = {
  setup: async () => say('the packages are installed'),
  build,
  kernels: async () => void (await compileKernels()),
  async start(args) {
    if (hasDisplay() && !findElectron()) await downloadElectronOnce();
    await runCommandLine(args);
  },
  async test(args) {
    const runTests = await prepareTests();
    const status = await runTests('node_modules/vitest/vitest.mjs', 'run', ...args);
    // Arguments choose among vitest's tests.
    const done = status !== 0 || args.length > 0;
    process.exitCode = done ? status : await runTests(PLAYWRIGHT, 'test', '--config', 'test/e2e/playwright.config.ts');
  },
  async manual(args) {
    const runTests = await prepareTests();
    process.exitCode = await runTests(PLAYWRIGHT, 'test', '--config', 'test/docs/playwright.config.ts', ...args);
  },
  async bench(args) {
    await ensureBuilt('node');
    await runScript('test/bench/main.ts', args);
  },
  packages: (args) => runScript('test/packages/main.ts', args),
};

async function build() {
  await ensureBuilt('node');
  await ensureBuilt('renderer');
  writeNotices();
}

/** @returns {Promise<(...command: string[]) => Promise<number>>} what runs a test runner */
async function prepareTests() {
  const env = { ...process.env, ESPALIER_CHROMIUM: await ensureBrowser() };
  await build();
  return (...command) => run(process.execPath, command, { cwd: ROOT, env });
}

// Only once, or every start without a network would wait for the download to fail.
async function downloadElectronOnce() {
  const failure = join(ELECTRON_PACKAGE, 'download-failed');
  if (!existsSync(failure)) {
    say('downloading Electron');
    if (await runStep(process.execPath, [join(ELECTRON_PACKAGE, 'install.js')], { stdio: 'ignore' })) return;
    writeFileSync(failure, '');
  }
  say('Electron could not be downloaded; to try again, run “npx install-electron”');
}

// npm starts a script through a shell, which may die of a signal without passing it on.
function endWithParent() {
  const parent = process.ppid;
  const watch = setInterval(() => {
    if (process.ppid === parent) return;
    clearInterval(watch);
    process.kill(process.pid, 'SIGTERM');
  }, 250).unref();
}

if (INSTALLING in process.env) process.exit();
endWithParent();
await launch(async () => {
  const [task, ...args] = process.argv.slice(2);
  if (!Object.hasOwn(TASKS, task)) throw new SetupError(`the tasks are ${Object.keys(TASKS).join(', ')}`);
  await TASKS[task](args);
});
