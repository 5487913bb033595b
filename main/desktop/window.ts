import { join } from 'node:path';
import { app, BrowserWindow, dialog } from 'electron';

export function createWindow(): BrowserWindow {
  const window = new BrowserWindow({
    title: 'Espalier',
    width: 1280,
    height: 800,
    minWidth: 860,
    minHeight: 560,
    show: false,
    webPreferences: {
      preload: join(import.meta.dirname, 'preload.cjs'),
      sandbox: true,
      contextIsolation: true,
      nodeIntegration: false,
      webviewTag: false,
      spellcheck: false,
      devTools: !app.isPackaged,
    },
  });
  const { webContents } = window;
  // The page may reload itself. Neither it nor a frame in it may go anywhere else.
  webContents.on('will-frame-navigate', (event) => {
    if (!event.isMainFrame || event.url !== webContents.getURL()) event.preventDefault();
  });
  webContents.setWindowOpenHandler(() => ({ action: 'deny' }));

  const ask = (message: string, detail: string, buttons: string[]): number =>
    dialog.showMessageBoxSync(window, { type: 'warning', message, detail, buttons, defaultId: 0, cancelId: 0 });
  // Where a browser would ask, Electron silently keeps the window open.
  webContents.on('will-prevent-unload', (event) => {
    const answer = ask('An edit is still being saved', 'If you leave now, it may be lost.', ['Wait', 'Leave']);
    if (answer === 1) event.preventDefault();
  });
  webContents.on('render-process-gone', (_event, { reason }) => {
    if (reason === 'clean-exit') return;
    // Not from within the event, where a navigation can crash the app.
    setImmediate(() => {
      if (window.isDestroyed()) return;
      const answer = ask('The window has crashed', 'Every edit that was shown as saved is kept.', ['Reload', 'Quit']);
      if (answer === 0) webContents.reload();
      else window.destroy();
    });
  });
  window.once('ready-to-show', () => window.show());
  return window;
}
