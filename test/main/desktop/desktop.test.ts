import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { expect, onTestFinished, test, vi } from 'vitest';
import type { DesktopBridge } from '../../../app/api/host.ts';
import { connectApi } from '../../../app/api/transport.ts';
import { ensureBuilt } from '../../../main/launcher/build.js';
import { REPOSITORY } from '../../support/data.ts';
import { trainBriefly } from '../../support/sample-run.ts';
import { temporaryFile, temporaryFolder } from '../../support/temporary.ts';
import { createElectron } from './electron.ts';

// The bundled engine starts several times as fast as its sources.
await ensureBuilt('node');
vi.mock('../../../engine/process/entries.ts', () => ({ entryPath: () => join(REPOSITORY, 'dist/node/engine.js') }));

const PATIENTLY = { timeout: 40_000 };

/** Loads the real main script and preload. */
async function launch(args: string[] = [], beforeReady?: (standIn: ReturnType<typeof createElectron>) => void) {
  const home = temporaryFolder();
  const standIn = createElectron();
  const { electron, webContents, seen } = standIn;
  mkdirSync(join(home, 'renderer'));
  writeFileSync(join(home, 'renderer', 'index.html'), 'the page');
  writeFileSync(join(home, 'private.js'), 'private');
  vi.resetModules();
  vi.doMock('electron', () => electron);
  vi.doMock('../../../main/interface.ts', async (original) => ({
    ...(await original()),
    RENDERER_FOLDER: join(home, 'renderer'),
  }));
  vi.stubEnv('ESPALIER_HOME', home);
  process.argv = ['espalier', ...args];

  await import('../../../main/desktop/main.ts');
  beforeReady?.(standIn);
  standIn.becomeReady();
  await vi.waitFor(() => expect(webContents.getURL()).toBe('espalier://app/'), PATIENTLY);
  await import('../../../main/desktop/preload.ts');
  const quit = async () => {
    electron.app.emit('window-all-closed');
    await vi.waitFor(() => expect(electron.app.exit).toHaveBeenCalled(), PATIENTLY);
  };
  onTestFinished(quit);
  const bridge = seen.page.espalier as DesktopBridge;
  return { ...standIn, bridge, quit, api: connectApi(bridge.transport, () => undefined) };
}

function prevents(emitter, name: string, details = {}) {
  const event = Object.assign(new Event(name, { cancelable: true }), details);
  emitter.emit(name, event);
  return event.defaultPrevented;
}

test('the window is sandboxed, stays on its page, and gets no permission, network or spellchecker', async () => {
  const { electron, webContents, seen } = await launch();
  const session = electron.session.defaultSession;
  const answerOf = (setter, ...question) => new Promise((answer) => setter.mock.lastCall[0](...question, answer));
  expect(seen.window?.webPreferences).toMatchObject({
    sandbox: true,
    contextIsolation: true,
    nodeIntegration: false,
    spellcheck: false,
  });
  expect(session.setSpellCheckerEnabled).toHaveBeenCalledWith(false);
  expect(await answerOf(session.setPermissionRequestHandler, webContents, 'media')).toBe(false);
  expect(await answerOf(session.webRequest.onBeforeRequest, { url: 'https://example.org/' })).toEqual({ cancel: true });
  expect(await answerOf(session.webRequest.onBeforeRequest, { url: 'espalier://app/a.js' })).toEqual({ cancel: false });
  expect(webContents.setWindowOpenHandler.mock.lastCall?.[0]({} as never)).toEqual({ action: 'deny' });
  const goes = (url: string, isMainFrame = true) => !prevents(webContents, 'will-frame-navigate', { url, isMainFrame });
  expect([goes('file:///a.conllu'), goes('espalier://app/', false), goes('espalier://app/')]).toEqual([
    false,
    false,
    true,
  ]);
  expect(prevents(session, 'will-download')).toBe(true);
  const copies = (url: string) =>
    answerOf(session.setPermissionRequestHandler, { getURL: () => url }, 'clipboard-sanitized-write');
  expect([await copies('espalier://app/'), await copies('about:blank')]).toEqual([true, false]);
});

test('she is asked before an unsaved edit is left behind, and after the page has crashed', async () => {
  const { electron, webContents } = await launch();
  electron.dialog.showMessageBoxSync.mockReturnValueOnce(1).mockReturnValue(0);
  const leaves = () => prevents(webContents, 'will-prevent-unload');
  expect([leaves(), leaves()]).toEqual([true, false]);
  webContents.emit('render-process-gone', {}, { reason: 'oom' });
  await vi.waitFor(() => expect(webContents.reload).toHaveBeenCalledOnce(), PATIENTLY);
});

test('the protocol serves the bundle under a policy, and nothing outside it', async () => {
  const { protocol } = (await launch()).electron;
  expect(protocol.registerSchemesAsPrivileged.mock.lastCall?.[0]).toMatchObject([
    { scheme: 'espalier', privileges: { standard: true } },
  ]);
  const load = (url: string) => protocol.handle.mock.calls[0][1](new Request(url));
  const page = await load('espalier://app/');
  expect(await page.text()).toBe('the page');
  expect(page.headers.get('content-security-policy')).toContain(`connect-src 'none'`);
  for (const url of ['espalier://app/../private.js', 'espalier://app/..%2fprivate.js', 'espalier://other/'])
    expect((await load(url)).status).toBe(404);
});

test('a run trains in a utility process, which is replaced when it dies and ends with the app', async () => {
  const { api, seen, quit } = await launch();
  await api.openSample({});
  await trainBriefly(api);
  await new Promise((resolve) => seen.engines[0].once('exit', resolve).kill('SIGKILL'));
  await trainBriefly(api);
  await quit();
  await vi.waitFor(() => expect(seen.engines.map((engine) => engine.connected)).toEqual([false, false]), PATIENTLY);
});

test('only calls from the window’s own page are heard', async () => {
  const { api, bridge, seen, webContents } = await launch();
  seen.sender = { url: 'espalier://app/' };
  void api.openSample({});
  await expect(bridge.chooseFilesToImport()).rejects.toThrow('own page');
  seen.sender = webContents.mainFrame;
  vi.spyOn(console, 'error').mockImplementation(() => undefined);
  for (const message of ['{', 7]) bridge.transport.send(message as string);
  expect((await api.workspace({})).project).toBeNull();
});

test('a project comes from the arguments, from macOS before the app is ready, and from a second start', async () => {
  const folder = temporaryFolder();
  const [first, second, third] = ['a', 'b', 'c'].map((name) => join(folder, `${name}.espalier`));
  const opens = (api, path) =>
    vi.waitFor(async () => expect((await api.workspace({})).project?.path).toBe(path), PATIENTLY);
  const { api, electron } = await launch(['--some-switch', pathToFileURL(first).href]);
  await opens(api, first);
  electron.app.emit('second-instance', {}, [], '', { project: second });
  await opens(api, second);
  await opens(
    (await launch([], ({ electron }) => electron.app.emit('open-file', new Event('open-file'), third))).api,
    third,
  );
});

test('a file that is no project gets a message, and the app starts all the same', async () => {
  const { api, electron } = await launch([temporaryFile('notes.espalier', 'Dogs bark.').path]);
  expect(electron.dialog.showErrorBox).toHaveBeenCalledWith(
    expect.any(String),
    expect.stringContaining('notes.espalier'),
  );
  expect((await api.workspace({})).project).toBeNull();
});

test('dialogs answer with paths, and with nothing when cancelled', async () => {
  const { bridge, electron } = await launch();
  const answers = () =>
    Promise.all([
      bridge.chooseProjectToOpen(),
      bridge.chooseFilesToImport(),
      bridge.chooseProjectToCreate('/p'),
      bridge.chooseExportPath('e'),
    ]);
  for (const canceled of [false, true]) {
    electron.dialog.showOpenDialog.mockResolvedValue({ canceled, filePaths: ['/a', '/b'] });
    electron.dialog.showSaveDialog.mockResolvedValue({ canceled, filePath: '/c' });
    expect(await answers()).toEqual(canceled ? [null, [], null, null] : ['/a', ['/a', '/b'], '/c', '/c']);
  }
  expect(electron.dialog.showSaveDialog).toHaveBeenLastCalledWith(
    expect.anything(),
    expect.objectContaining({ defaultPath: 'e' }),
  );
  expect(bridge.pathOfFile(new File([], 'x.txt'))).toBe('/dropped/x.txt');
});

test('menus send every command once, and leave the keys for undo to the page and its text fields', async () => {
  const { bridge, seen, webContents } = await launch();
  const commands: string[] = [];
  bridge.onMenuCommand((command) => commands.push(command));
  const items = seen.menu.flatMap((menu) => menu.submenu ?? []);
  const undo = items.find((item) => item.label === 'Undo');
  undo.click(undo, undefined, { triggeredByAccelerator: true });
  expect([undo.registerAccelerator, webContents.undo.mock.calls.length]).toEqual([false, 1]);
  for (const item of items) item.click?.(item, undefined, {});
  expect(commands).toEqual([
    'new-project',
    'open-project',
    'close-project',
    'backups',
    'import',
    'export',
    'undo',
    'redo',
    'help',
    'keys',
  ]);
  expect(items.map((item) => item.role)).toEqual(expect.arrayContaining(['cut', 'copy', 'paste', 'selectAll']));
});
