import { resolve } from 'node:path';
import type { CoreEvent } from '../../app/api/contract.ts';
import { BackupFolder } from '../../app/services/project/backup-folder.ts';
import { closeProject, describeSharing, openProject, type Project } from '../../app/services/project/project.ts';
import { userFolders } from '../folders.ts';
import { withEngine } from './engine.ts';
import type { Terminal } from './terminal.ts';

/** Keeps a project open for `work`, with its jobs on the progress bar and stopped by Ctrl+C. */
export function withProject<Result>(
  path: string,
  create: boolean,
  terminal: Terminal,
  work: (project: Project) => Promise<Result>,
): Promise<Result> {
  const emit = (event: CoreEvent): void => {
    const job = event.kind === 'jobs' && event.jobs.find(({ state }) => state === 'running');
    if (job) terminal.report(job.stage, job.fraction);
  };
  return withEngine(undefined, terminal, async (engine) => {
    const backups = new BackupFolder(userFolders().projectFolder, resolve(path));
    const project = { ...(await openProject(path, { create, backups, engine, emit })), stale: null };
    if (project.shared) terminal.say(`warning: ${describeSharing(path)}`);
    terminal.signal.addEventListener('abort', () => void project.jobs.close());
    try {
      return await work(project);
    } finally {
      await closeProject(project);
    }
  });
}
