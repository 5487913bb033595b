/** The calls that open, close and safeguard projects. */
import { z } from 'zod';
import { name, nothing, path } from './fields.ts';

export const projectRequests = {
  workspace: nothing,
  createProject: z.object({ path }),
  openProject: z.object({ path }),
  openSample: nothing,
  closeProject: nothing,
  listBackups: z.object({ path }),
  backUp: nothing,
  restoreBackup: z.object({ path, name }),
};

export interface ProjectResults {
  workspace: Workspace;
  createProject: Workspace;
  openProject: Workspace;
  openSample: Workspace;
  closeProject: Workspace;
  /** Of the project at that path, even if it is damaged or gone. */
  listBackups: BackupList;
  backUp: null;
  /** Keeps the file that it replaces as another backup, and opens the project. */
  restoreBackup: Workspace;
}

export type ProjectEvent = { kind: 'workspace'; workspace: Workspace };

export interface ProjectEntry {
  name: string;
  path: string;
}

export interface RecentProject extends ProjectEntry {
  /** The file has gone, but has backups. */
  missing: boolean;
}

export interface Workspace {
  project: ProjectEntry | null;
  recent: RecentProject[];
  /** Where a new project goes unless she says otherwise. */
  projectFolder: string;
  warnings: ProjectWarning[];
}

/** About the open project, or one that could not be opened. */
export interface ProjectWarning {
  path: string;
  message: string;
  /** Nothing can be saved for as long as it holds. */
  severe: boolean;
  remedy: 'restore' | 'reopen' | null;
}

/** They are part of the files' names. A `rescue` is made of an open project whose file has gone. */
export const BACKUP_REASONS = ['automatic', 'manual', 'before-migrating', 'before-restoring', 'rescue'] as const;
export type BackupReason = (typeof BACKUP_REASONS)[number];

export interface Backup {
  /** Of its file. */
  name: string;
  /** Milliseconds since 1970. */
  time: number;
  reason: BackupReason;
  bytes: number;
}

export interface BackupList {
  folder: string;
  /** Newest first. */
  backups: Backup[];
}
