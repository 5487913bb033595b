import type { JobResults } from '../api/contract.ts';
import type { Workspace } from '../services/project/workspace.ts';
import type { Handlers } from './handlers.ts';

export function jobHandlers(workspace: Workspace): Handlers<keyof JobResults> {
  return {
    listJobs: () => workspace.project?.jobs.list() ?? [],
    stopJob: async ({ jobId }) => {
      await workspace.project?.jobs.stop(({ id }) => id === jobId);
      return null;
    },
  };
}
