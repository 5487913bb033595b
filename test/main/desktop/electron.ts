/** Stands in for the `electron` module, on both sides of the preload. Each part is checked against Electron's types. */
import { type ChildProcess, fork } from 'node:child_process';
import { EventEmitter } from 'node:events';
import { join } from 'node:path';
import type * as Electron from 'electron';
import { vi } from 'vitest';

type Handler = Parameters<Electron.IpcMain['handle']>[1];

const emitting = <Part extends object>(part: Part): Part & EventEmitter => Object.assign(new EventEmitter(), part);

export function createElectron() {
  const ready = Promise.withResolvers<undefined>();
  const handlers = new Map<string, Handler>();
  const frame = { url: '' };
  const seen = {
    ready: false,
    window: undefined as Electron.BrowserWindowConstructorOptions | undefined,
    menu: [] as Electron.MenuItemConstructorOptions[],
    engines: [] as ChildProcess[],
    page: {} as Record<string, unknown>,
    /** The frame that the page's messages come from. */
    sender: frame,
  };
  const require = (isReady: boolean): void => {
    if (seen.ready !== isReady) throw new Error(`This works only ${isReady ? 'after' : 'before'} the app is ready.`);
  };

  const app = emitting({
    isPackaged: true,
    setName: vi.fn(),
    setPath: vi.fn(),
    setAboutPanelOptions: vi.fn(),
    requestSingleInstanceLock: vi.fn(() => true),
    whenReady: () => ready.promise,
    quit: vi.fn((): void => void app.emit('will-quit', { preventDefault: () => undefined })),
    exit: vi.fn(),
  } satisfies Partial<Electron.App>);

  const ipc = emitting({
    handle: (channel, handler) => void handlers.set(channel, handler),
  } satisfies Partial<Electron.IpcMain>);

  const webContents = emitting({
    ipc,
    mainFrame: frame,
    ...({
      getURL: () => frame.url,
      isDestroyed: () => false,
      send: (channel, ...values): void => void ipcRenderer.emit(channel, {}, ...structuredClone(values)),
      setWindowOpenHandler: vi.fn<Electron.WebContents['setWindowOpenHandler']>(),
      reload: vi.fn(),
      undo: vi.fn(),
      redo: vi.fn(),
    } satisfies Partial<Electron.WebContents>),
  });

  const event = (): Electron.IpcMainInvokeEvent => ({ sender: webContents, senderFrame: seen.sender }) as never;
  const ipcRenderer = emitting({
    send: (channel, ...values): void => void ipc.emit(channel, event(), ...structuredClone(values)),
    invoke: async (channel, ...values): Promise<unknown> => handlers.get(channel)?.(event(), ...values),
  } satisfies Partial<Electron.IpcRenderer>);

  function BrowserWindow(options: Electron.BrowserWindowConstructorOptions) {
    require(true);
    seen.window = options;
    const window = {
      loadURL: async (url) => void (frame.url = url),
      isDestroyed: () => false,
      isMinimized: () => false,
      focus: vi.fn(),
    } satisfies Partial<Electron.BrowserWindow>;
    return emitting({ ...window, webContents });
  }

  function forkUtility(entry: string): Electron.UtilityProcess {
    require(true);
    const child = fork(join(import.meta.dirname, 'utility.js'), [entry], { serialization: 'advanced', execArgv: [] });
    const utility = emitting({
      pid: child.pid,
      postMessage: (message) => void child.send(message, () => undefined),
      kill: () => child.kill(),
    } satisfies Partial<Electron.UtilityProcess>);
    child.on('message', (message) => utility.emit('message', message)).on('exit', (code) => utility.emit('exit', code));
    seen.engines.push(child);
    return utility as never;
  }

  const electron = {
    app,
    BrowserWindow,
    ipcRenderer,
    utilityProcess: { fork: forkUtility } satisfies Partial<typeof Electron.utilityProcess>,
    contextBridge: {
      exposeInMainWorld: (key, api) => void (seen.page[key] = api),
    } satisfies Partial<Electron.ContextBridge>,
    webUtils: { getPathForFile: (file) => `/dropped/${file.name}` } satisfies Electron.WebUtils,
    protocol: {
      registerSchemesAsPrivileged: vi.fn<Electron.Protocol['registerSchemesAsPrivileged']>(() => require(false)),
      handle: vi.fn<Electron.Protocol['handle']>(() => require(true)),
    },
    dialog: {
      showOpenDialog: vi.fn<() => Promise<Electron.OpenDialogReturnValue>>(),
      showSaveDialog: vi.fn<() => Promise<Electron.SaveDialogReturnValue>>(),
      showMessageBoxSync: vi.fn<() => number>(),
      showErrorBox: vi.fn(),
    } satisfies Partial<Electron.Dialog>,
    Menu: {
      buildFromTemplate: (template) => template as never,
      setApplicationMenu: (menu) => void (seen.menu = menu as never),
    } satisfies Partial<typeof Electron.Menu>,
    session: {
      defaultSession: emitting({
        webRequest: { onBeforeRequest: vi.fn() } satisfies Partial<Electron.WebRequest>,
        ...({
          setPermissionRequestHandler: vi.fn(),
          setPermissionCheckHandler: vi.fn(),
          setSpellCheckerEnabled: vi.fn(),
          setSpellCheckerLanguages: vi.fn(),
        } satisfies Partial<Electron.Session>),
      }),
    },
  };

  function becomeReady(): void {
    seen.ready = true;
    ready.resolve(undefined);
  }
  return { electron, webContents, seen, becomeReady };
}
