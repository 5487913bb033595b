import { existsSync } from 'node:fs';
import type { CoreApi } from '../app/api/contract.ts';

/** What naming a project at the start means to every host. */
export async function openOrCreateProject(api: CoreApi, path: string): Promise<void> {
  try {
    await (existsSync(path) ? api.openProject({ path }) : api.createProject({ path }));
  } catch (error) {
    const { folder, backups } = await api.listBackups({ path });
    if (backups.length === 0) throw error;
    throw new Error(`${(error as Error).message} Its backups are in ${folder}.`, { cause: error });
  }
}
