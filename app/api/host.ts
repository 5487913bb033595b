import type { Transport } from './transport.ts';

/** What the native menus ask of the interface. */
export type MenuCommand =
  | 'new-project'
  | 'open-project'
  | 'close-project'
  | 'backups'
  | 'import'
  | 'export'
  | 'undo'
  | 'redo'
  | 'keys'
  | 'help';

/** What the desktop preload exposes as `window.espalier`. Each dialog answers null or nothing when cancelled. */
export interface DesktopBridge {
  transport: Transport;
  chooseProjectToOpen(): Promise<string | null>;
  chooseProjectToCreate(suggestedPath: string): Promise<string | null>;
  chooseFilesToImport(): Promise<string[]>;
  chooseExportPath(suggestedName: string): Promise<string | null>;
  /** `file` is a DOM File from a drop. */
  pathOfFile(file: object): string;
  onMenuCommand(listener: (command: MenuCommand) => void): void;
}

/** The loopback server's routes. Each needs `?token=`, as the page itself does. */
export const WEB_ROUTES = {
  /** The WebSocket that carries the API. */
  api: '/api',
  /**
   * POST stores the body, which may be empty, in a temporary file and answers a `StoredFile`.
   * GET with `&id=` and `&name=` downloads what that file holds by then.
   */
  files: '/files',
} as const;

export interface StoredFile {
  id: string;
  path: string;
}
