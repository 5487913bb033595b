/** `desktop.ts APP` runs a packed app's main script and preload on the stand-in for Electron. */
import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { createRequire, registerHooks } from 'node:module';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { pathToFileURL } from 'node:url';
import { connectApi } from '../../app/api/transport.ts';
import { createElectron } from '../main/desktop/electron.ts';
import { workInProject } from './job.ts';

const { electron, webContents, seen, becomeReady } = createElectron();
Object.assign(globalThis, { electron });
const source = `const { electron } = globalThis; ${Object.keys(electron)
  .map((name) => `exports.${name} = electron.${name};`)
  .join('')}`;
registerHooks({
  resolve: (name, context, next) =>
    name === 'electron' ? { url: 'stand-in:electron', shortCircuit: true } : next(name, context),
  load: (url, context, next) =>
    url === 'stand-in:electron' ? { format: 'commonjs', source, shortCircuit: true } : next(url, context),
});
electron.dialog.showErrorBox.mockImplementation((title, message) => assert.fail(`${title}: ${message}`));
electron.app.exit.mockImplementation((status) => process.exit(status));

const [app] = process.argv.splice(1).slice(1);
await import(pathToFileURL(join(app, JSON.parse(readFileSync(join(app, 'package.json'), 'utf8')).main)).href);
becomeReady();
while (!webContents.getURL()) await sleep(50);
createRequire(import.meta.url)(seen.window.webPreferences.preload);

const load = (path: string) => electron.protocol.handle.mock.calls[0][1](new Request(webContents.getURL() + path));
for (const path of (await (await load('')).text()).match(/assets\/[^"]+/g))
  assert.equal((await load(path)).status, 200);
await workInProject(connectApi(seen.page.espalier.transport, () => undefined));
assert.match(seen.engines[0].spawnargs.at(-1), /app\.asar\.unpacked/);
electron.app.quit();
