import { mkdirSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import { app, dialog } from 'electron';
import manifest from '../../package.json' with { type: 'json' };
import { serveApi } from '../../app/api/transport.ts';
import { createCore } from '../../app/core.ts';
import { userFolders } from '../folders.ts';
import { RENDERER_FOLDER } from '../interface.ts';
import { openOrCreateProject } from '../project.ts';
import { serveDialogs } from './dialogs.ts';
import { launchUtilityEngine } from './engine.ts';
import { windowTransport } from './ipc.ts';
import { installMenu } from './menu.ts';
import { confineSession, PAGE_URL, registerScheme } from './session.ts';
import { createWindow } from './window.ts';

/** Brings the window to the front, with this project in it if one is named. */
type Reveal = (project: string | undefined) => Promise<void>;

async function start(firstProject: string | undefined): Promise<Reveal> {
  const core = createCore({ launchEngine: launchUtilityEngine, ...userFolders() });
  const open = async (project: string | undefined): Promise<void> => {
    if (project) await openOrCreateProject(core.api, project).catch(showError('The project cannot be opened'));
  };
  const end = (): void => void core.close().finally(() => app.exit());
  app.once('will-quit', (event) => {
    event.preventDefault();
    end();
  });

  confineSession(RENDERER_FOLDER);
  const window = createWindow();
  // When Windows shuts down or logs off, there is no `will-quit`.
  window.once('session-end', end);
  serveApi(windowTransport(window.webContents), core.api, core.events);
  serveDialogs(window);
  installMenu(window.webContents);
  await open(firstProject);
  await window.loadURL(PAGE_URL).catch((error: NodeJS.ErrnoException) => {
    // Electron also rejects when the page changes its own address while it loads.
    if (error.code !== 'ERR_ABORTED') throw error;
  });
  return async (project) => {
    if (window.isDestroyed()) return;
    if (window.isMinimized()) window.restore();
    window.focus();
    await open(project);
  };
}

function showError(title: string): (error: Error) => void {
  return (error) => dialog.showErrorBox(title, error.message);
}

function projectInArguments(): string | undefined {
  // Unpackaged, the first argument is this script.
  const path = process.argv.filter((argument) => !argument.startsWith('-')).at(app.isPackaged ? 1 : 2);
  // A Linux file manager may hand over an address in place of a path.
  return path && (path.startsWith('file:///') ? fileURLToPath(path) : resolve(path));
}

const browserData = join(userFolders().settingsFolder, 'desktop');
mkdirSync(browserData, { recursive: true });
app.setName('Espalier');
app.setPath('userData', browserData);
// On Linux the panel has no defaults.
app.setAboutPanelOptions({
  applicationName: 'Espalier',
  applicationVersion: manifest.version,
  copyright: `© ${manifest.author}. ${manifest.license} licence.`,
});

const project = projectInArguments();
if (app.requestSingleInstanceLock({ project })) {
  registerScheme();
  // Not awaited: Electron gets ready only after this module has run to its end.
  const started = app.whenReady().then(() => start(project));
  started.catch(showError('Espalier cannot start')).then((reveal) => reveal ?? app.exit(1));
  const reveal = (path: string | undefined): void => void started.then((show) => show(path));
  app.on('second-instance', (_event, _argv, _folder, data) => reveal((data as { project?: string }).project));
  app.on('open-file', (event, path) => {
    event.preventDefault();
    reveal(path);
  });
  app.on('window-all-closed', () => app.quit());
} else {
  app.quit();
}
