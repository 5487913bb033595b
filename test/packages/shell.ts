/** Commands as a user's shell would run them: without this checkout's packages, and on a chosen Node. */
import { execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, mkdirSync, mkdtempSync, rmSync, symlinkSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { delimiter, join } from 'node:path';
import { createInterface } from 'node:readline';
import { REPOSITORY } from '../support/data.ts';

const SCRATCH = mkdtempSync(join(tmpdir(), 'espalier-packages-'));
process.once('exit', () => rmSync(SCRATCH, { recursive: true, force: true, maxRetries: 5 }));

export const emptyFolder = () => mkdtempSync(join(SCRATCH, 'folder-'));

const PATH = process.env.PATH.split(delimiter).filter((folder) => !folder.includes('node_modules'));

export class Shell {
  readonly version: string;
  readonly #env: NodeJS.ProcessEnv;

  /** `programs` are put on its path, by name. */
  constructor(node: string, programs: Record<string, string> = {}) {
    const home = emptyFolder();
    mkdirSync(join(home, 'bin'));
    for (const [name, path] of Object.entries({ node, ...programs })) symlinkSync(path, join(home, 'bin', name));
    const own = Object.entries(process.env).filter(
      ([name]) => !/^npm_(?!config_(?:registry|cache|userconfig)$)|DISPLAY$/.test(name),
    );
    this.#env = {
      ...Object.fromEntries(own),
      PATH: [join(home, 'bin'), ...PATH].join(delimiter),
      ESPALIER_HOME: home,
      npm_config_audit: 'false',
    };
    this.version = this.run(home, 'node', '--version').trim();
  }

  /** Its standard output. Throws, with its standard error, if it fails. */
  run(cwd: string, command: string, ...args: string[]) {
    return execFileSync(command, args, { cwd, env: this.#env, encoding: 'utf8', stdio: 'pipe' });
  }

  /** The same for lines of shell, the first failure of which ends them. */
  script(cwd: string, lines: string) {
    return this.run(cwd, 'bash', '-e', '-o', 'pipefail', '-c', lines);
  }

  /** Runs a command for as long as `visit` takes with the address that it prints. */
  async serve(cwd: string, [command, ...args]: string[], visit: (url: URL) => Promise<void>) {
    const child = spawn(command, args, { cwd, env: this.#env, stdio: ['ignore', 'pipe', 'pipe'] });
    const closed = once(child, 'close');
    let messages = '';
    child.stderr.on('data', (text) => (messages += text));
    try {
      for await (const line of createInterface(child.stdout))
        if (line.startsWith('http://127.0.0.1:')) return await visit(new URL(line));
      throw new Error(`${command} printed no address: ${messages}`);
    } finally {
      child.stdout.resume();
      child.kill();
      await closed;
    }
  }

  /** Of the last commit. */
  clone() {
    const folder = emptyFolder();
    this.run(folder, 'git', 'clone', '--quiet', REPOSITORY, '.');
    return folder;
  }
}

/** One on the system's Node, and one on the Node that runs this, if that is another version. */
export function openShells() {
  const system = PATH.map((folder) => join(folder, 'node')).find(existsSync) ?? process.execPath;
  const shells = [new Shell(system), new Shell(process.execPath)];
  return shells[0].version === shells[1].version ? [shells[0]] : shells;
}
