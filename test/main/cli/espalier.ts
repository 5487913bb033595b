import { mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect } from 'vitest';
import { ensureBuilt } from '../../../main/launcher/build.js';
import { REPOSITORY } from '../../support/data.ts';
import { startProgram } from '../../support/processes.ts';
import { temporaryFolder } from '../../support/temporary.ts';

await ensureBuilt('node');

/** A folder with these files, in which commands run. Their temporary files go there too, so that litter shows. */
export function inFolder(files: Record<string, string | Uint8Array>) {
  const root = temporaryFolder();
  const folder = join(root, 'work');
  mkdirSync(folder);
  for (const [name, content] of Object.entries(files)) writeFileSync(join(folder, name), content);
  const start = (line: string) =>
    startProgram(process.execPath, [join(REPOSITORY, 'dist/node/cli.js'), ...line.split(' ')], {
      cwd: folder,
      env: { ...process.env, ESPALIER_HOME: root, TMPDIR: folder },
    });
  const endings: Promise<unknown>[] = [];
  const run = (line: string, input = '') => {
    const program = start(line);
    program.child.stdin.end(input);
    endings.push(program.ended);
    return program.ended;
  };
  const list = () => readdirSync(folder).sort();
  return {
    start,
    run,
    list,
    read: (name: string) => readFileSync(join(folder, name), 'utf8'),
    async succeed(line: string, input?: string) {
      const result = await run(line, input);
      expect(result.status, result.stderr).toBe(0);
      return result;
    },
    /** One message, no stack trace, no output and no new file. */
    async fail(line: string, status: number, message: string) {
      const before = list();
      const result = await run(line);
      expect(result, line).toMatchObject({ status, stdout: '', stderr: expect.stringContaining(message) });
      expect(result.stderr).not.toMatch(/^\s+at /m);
      // A command that runs beside this one may still have its draft in the folder.
      await Promise.all(endings);
      expect(list()).toEqual(before);
    },
  };
}
