import { readFileSync } from 'node:fs';
import { mkdir } from 'node:fs/promises';
import { join } from 'node:path';
import { z } from 'zod';
import { writeAtomically } from '../../formats/write.ts';

const FILE = 'recent.json';
const MOST = 10;

/** The paths of recent projects, the latest first. A damaged list counts as empty. */
export function readRecent(settingsFolder: string): string[] {
  try {
    return z.array(z.string()).parse(JSON.parse(readFileSync(join(settingsFolder, FILE), 'utf8')));
  } catch {
    return [];
  }
}

export async function addRecent(settingsFolder: string, path: string, earlier: string[]): Promise<void> {
  const paths = [...new Set([path, ...earlier])].slice(0, MOST);
  try {
    await mkdir(settingsFolder, { recursive: true });
    await writeAtomically(join(settingsFolder, FILE), [JSON.stringify(paths)]);
  } catch {
    // The list is a convenience, and no reason to keep her from her project.
  }
}
