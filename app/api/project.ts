/** The calls that open, close and safeguard projects. */
import { z } from 'zod';
import { nothing, path } from './fields.ts';

export const projectRequests = {
  workspace: nothing,
  createProject: z.object({ path }),
  openProject: z.object({ path }),
  openSample: nothing,
  closeProject: nothing,
};

export interface ProjectResults {
  workspace: Workspace;
  createProject: Workspace;
  openProject: Workspace;
  openSample: Workspace;
  closeProject: Workspace;
}

export type ProjectEvent = { kind: 'workspace'; workspace: Workspace };

export interface ProjectEntry {
  name: string;
  path: string;
}

export interface Workspace {
  project: ProjectEntry | null;
  recent: ProjectEntry[];
  /** Where a new project goes unless she says otherwise. */
  projectFolder: string;
}
