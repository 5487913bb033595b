import { existsSync, mkdirSync } from 'node:fs';
import { dirname, resolve } from 'node:path';
import type { Engine } from '../../../engine/process/engine.ts';
import type { BackupList, ProjectWarning, Workspace as WorkspaceView } from '../../api/project.ts';
import { explainFileError } from '../../formats/problem.ts';
import { ProjectError } from '../../store/errors.ts';
import { BackupFolder, isBackup } from './backup-folder.ts';
import type { Events } from './events.ts';
import { entryOf, expandPath, EXTENSION } from './names.ts';
import { isProjectFile, openProject, type Project } from './project.ts';
import { addRecent, readRecent } from './recent.ts';
import { restoreBackup } from './restoring.ts';
import { Safeguard } from './safeguard.ts';
import { fillSample } from './sample.ts';

export interface Folders {
  /** Holds the list of recent projects. */
  settingsFolder: string;
  /** New projects, the sample, and the backups of all projects. */
  projectFolder: string;
}

/** The one project that is open, and the changes from one to another. */
export class Workspace {
  readonly #folders: Folders;
  readonly #engine: Engine;
  readonly #events: Events;
  readonly #calls = new Set<Promise<unknown>>();
  #open: { project: Project; safeguard: Safeguard } | null = null;
  /** About the project last asked for, if it could not be opened and has backups. */
  #refusal: ProjectWarning | null = null;
  #lastChange: Promise<unknown> = Promise.resolve();

  constructor(folders: Folders, engine: Engine, events: Events) {
    this.#folders = folders;
    this.#engine = engine;
    this.#events = events;
  }

  get project(): Project | null {
    return this.#open?.project ?? null;
  }

  view(): WorkspaceView {
    const own = this.#open?.safeguard.warning() ?? null;
    return {
      project: this.project && entryOf(this.project.path),
      recent: this.#recent().map((path) => ({ ...entryOf(path), missing: !existsSync(path) })),
      projectFolder: this.#folders.projectFolder,
      warnings: [own, this.#refusal].filter((warning) => warning !== null),
    };
  }

  /** The project stays open until `work` has ended. */
  async use<Result>(work: (project: Project, safeguard: Safeguard) => Result | Promise<Result>): Promise<Result> {
    if (!this.#open) throw new ProjectError('No project is open.');
    const { project, safeguard } = this.#open;
    const call = (async () => work(project, safeguard))();
    this.#calls.add(call);
    call.catch(() => safeguard.look());
    return call.finally(() => this.#calls.delete(call));
  }

  create(typed: string): Promise<WorkspaceView> {
    const path = expandPath(typed);
    return this.#change(async () => {
      if (existsSync(path)) throw new ProjectError(`${path} already exists. Open it, or choose another name.`);
      await this.#enter(path, true);
    });
  }

  open(typed: string): Promise<WorkspaceView> {
    return this.#change(() => this.#enter(expandPath(typed), false));
  }

  openSample(): Promise<WorkspaceView> {
    return this.#change(() =>
      this.#enter(resolve(this.#folders.projectFolder, `Sample${EXTENSION}`), true, fillSample),
    );
  }

  close(): Promise<WorkspaceView> {
    return this.#change(() => this.#leave());
  }

  listBackups(typed: string): BackupList {
    const backups = this.#backupsOf(expandPath(typed));
    return { folder: backups.path, backups: backups.list() };
  }

  restore(typed: string, name: string): Promise<WorkspaceView> {
    const path = expandPath(typed);
    return this.#change(async () => {
      const before = this.project;
      const release = async (): Promise<void> => {
        if (before && (before.path === path || isProjectFile(before, path))) await this.#leaveVisibly();
      };
      try {
        await restoreBackup(path, this.#backupsOf(path), name, release);
      } catch (error) {
        if (before && !this.project) await this.#enter(before.path, false).catch(() => undefined);
        throw error;
      }
      await this.#enter(path, false);
    });
  }

  /** A sound project is closed only once the next has opened, so a refusal leaves her where she was. */
  async #enter(path: string, create: boolean, prepare?: (project: Project) => Promise<void>): Promise<void> {
    const { projectFolder, settingsFolder } = this.#folders;
    if (isBackup(projectFolder, path))
      throw new ProjectError(`${path} is a backup, and will be deleted in time. Work on a copy in another folder.`);
    // Its file may be the very one that is now asked for, under another name or with other contents.
    if (this.project?.db.fault()) await this.#leaveVisibly();
    if (this.project && isProjectFile(this.project, path)) return prepare?.(this.project);
    const backups = this.#backupsOf(path);
    const project = await this.#load(path, create, backups);
    try {
      await prepare?.(project);
    } finally {
      await this.#leave();
      this.#open = { project, safeguard: new Safeguard(project, backups, () => this.#announce()) };
      await addRecent(settingsFolder, path, this.#recent());
    }
  }

  async #load(path: string, create: boolean, backups: BackupFolder): Promise<Project> {
    try {
      if (create) mkdirSync(dirname(path), { recursive: true });
      return await openProject(path, {
        create,
        backups,
        engine: this.#engine,
        emit: (event) => this.#events.emit(event),
      });
    } catch (error) {
      const message = `${path} could not be opened. There are backups of it.`;
      if (backups.list().length > 0) this.#refusal = { path, message, severe: false, remedy: 'restore' };
      throw explainFileError(error, path);
    }
  }

  #change(work: () => Promise<void>): Promise<WorkspaceView> {
    const change = this.#lastChange.then(async () => {
      this.#refusal = null;
      await work().finally(() => this.#announce());
      return this.view();
    });
    this.#lastChange = change.catch(() => undefined);
    return change;
  }

  async #leave(): Promise<void> {
    if (!this.#open) return;
    const { project, safeguard } = this.#open;
    this.#open = null;
    safeguard.stop();
    await Promise.allSettled([project.jobs.close(), ...this.#calls]);
    await safeguard.close();
  }

  /** Every interface must forget what it shows, even if a project of the same path comes next. */
  async #leaveVisibly(): Promise<void> {
    await this.#leave();
    this.#announce();
  }

  #announce(): void {
    this.#events.emit({ kind: 'workspace', workspace: this.view() });
  }

  /** A project that has gone stays listed while it can be restored. */
  #recent(): string[] {
    const paths = readRecent(this.#folders.settingsFolder);
    return paths.filter((path) => existsSync(path) || this.#backupsOf(path).list().length > 0);
  }

  #backupsOf(path: string): BackupFolder {
    return new BackupFolder(this.#folders.projectFolder, path);
  }
}
