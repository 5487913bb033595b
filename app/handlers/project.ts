import type { ProjectResults } from '../api/project.ts';
import type { Workspace } from '../services/project/workspace.ts';
import type { Handlers } from './handlers.ts';

export function projectHandlers(workspace: Workspace): Handlers<keyof ProjectResults> {
  return {
    workspace: () => workspace.view(),
    createProject: ({ path }) => workspace.create(path),
    openProject: ({ path }) => workspace.open(path),
    openSample: () => workspace.openSample(),
    closeProject: () => workspace.close(),
    listBackups: ({ path }) => workspace.listBackups(path),
    backUp: () => workspace.use((_, safeguard) => safeguard.backUp('manual')).then(() => null),
    restoreBackup: ({ path, name }) => workspace.restore(path, name),
  };
}
