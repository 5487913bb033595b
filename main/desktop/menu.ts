import { Menu, type MenuItemConstructorOptions, type WebContents } from 'electron';
import type { MenuCommand } from '../../app/api/host.ts';
import { CHANNELS } from './channels.ts';

const SEPARATOR: MenuItemConstructorOptions = { type: 'separator' };

export function installMenu(contents: WebContents): void {
  const isMac = process.platform === 'darwin';
  const item = (label: string, command: MenuCommand, accelerator?: string): MenuItemConstructorOptions => ({
    label,
    accelerator,
    click: () => contents.send(CHANNELS.menu, command),
  });
  // The page handles these keys itself, so the menu only shows them. macOS cannot do that: it hands the menu
  // each key that the page left alone, which happens in a text field, and the field needs the menu to undo.
  const historyItem = (label: string, command: 'undo' | 'redo', accelerator: string): MenuItemConstructorOptions => ({
    label,
    accelerator,
    registerAccelerator: false,
    click: (_item, _window, { triggeredByAccelerator }) =>
      triggeredByAccelerator ? contents[command]() : contents.send(CHANNELS.menu, command),
  });

  const menu = Menu.buildFromTemplate([
    ...(isMac ? [{ role: 'appMenu' } as const] : []),
    {
      label: '&File',
      submenu: [
        item('New Project…', 'new-project', 'CmdOrCtrl+N'),
        item('Open Project…', 'open-project', 'CmdOrCtrl+O'),
        item('Close Project', 'close-project'),
        item('Backups…', 'backups'),
        SEPARATOR,
        item('Import…', 'import', 'CmdOrCtrl+I'),
        item('Export…', 'export', 'CmdOrCtrl+E'),
        SEPARATOR,
        { role: isMac ? 'close' : 'quit' },
      ],
    },
    {
      label: '&Edit',
      submenu: [
        historyItem('Undo', 'undo', 'CmdOrCtrl+Z'),
        historyItem('Redo', 'redo', 'Shift+CmdOrCtrl+Z'),
        SEPARATOR,
        { role: 'cut' },
        { role: 'copy' },
        { role: 'paste' },
        { role: 'selectAll' },
      ],
    },
    {
      label: '&View',
      submenu: [
        { role: 'reload' },
        SEPARATOR,
        { role: 'resetZoom' },
        { role: 'zoomIn' },
        { role: 'zoomOut' },
        SEPARATOR,
        { role: 'togglefullscreen' },
      ],
    },
    { role: 'windowMenu' },
    {
      role: 'help',
      submenu: [
        item('Espalier Help', 'help', 'F1'),
        item('Keyboard Shortcuts', 'keys'),
        ...(isMac ? [] : [{ role: 'about' } as const]),
      ],
    },
  ]);
  Menu.setApplicationMenu(menu);
}
