import { homedir } from 'node:os';
import { basename, join, resolve } from 'node:path';
import type { ProjectEntry } from '../../api/project.ts';

export const EXTENSION = '.espalier';

export function projectName(path: string): string {
  return basename(path, EXTENSION);
}

export function entryOf(path: string): ProjectEntry {
  return { name: projectName(path), path };
}

/** In a browser she types the path, and no shell expands it. */
export function expandPath(typed: string): string {
  return resolve(/^~[/\\]/.test(typed) ? join(homedir(), typed.slice(2)) : typed);
}
