import { cpSync, existsSync, mkdirSync, readFileSync, symlinkSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { describe, expect, test, vi } from 'vitest';
import { REPOSITORY } from '../../support/data.ts';
import { startProgram } from '../../support/processes.ts';
import { temporaryFolder } from '../../support/temporary.ts';

const ENTRIES = [
  ...['engine', 'trainer', 'worker'].map((name) => `engine/process/entry/${name}.ts`),
  'app/search/thread/entry.ts',
  'app/store/copying/entry.ts',
];
const COMMAND = `
  const [command, value] = process.argv.slice(2) as string[];
  if (command === 'wait') setInterval(() => undefined, 1000);
  if (value === 'politely') process.on('SIGTERM', () => process.exit(7));
  if (command === 'exit') process.exitCode = Number(value);
  console.log(command === 'wait' ? process.pid : process.argv.slice(2).join('|'));
`;
// Only the launcher is told that it is old: the process that it starts does not inherit the option.
const AS_NODE_20 = `--import=data:text/javascript,Object.defineProperty(process.versions,'node',{value:'20.0.0'})`;

/** The real launcher and packages around a tiny program, which has no interface to build. */
function checkout() {
  const root = temporaryFolder();
  const write = (path: string, content: string) => {
    mkdirSync(dirname(join(root, path)), { recursive: true });
    writeFileSync(join(root, path), content);
  };
  for (const path of ['main/launcher', 'engine/kernels', 'package.json', 'package-lock.json', 'vite.config.ts'])
    cpSync(join(REPOSITORY, path), join(root, path), { recursive: true });
  symlinkSync(join(REPOSITORY, 'node_modules'), join(root, 'node_modules'));
  for (const path of [...ENTRIES, 'main/desktop/main.ts', 'main/desktop/preload.ts']) write(path, 'console.log();');
  write('main/cli/main.ts', COMMAND);
  const espalier = (...args: string[]) =>
    startProgram(process.execPath, [AS_NODE_20, join(root, 'main/launcher/espalier.js'), ...args]);
  return { root, write, espalier };
}

describe.skipIf(process.platform === 'win32')('the launcher', () => {
  test('builds once, says so on standard error alone, and builds again after a change', async () => {
    const { espalier, write } = checkout();
    const building = 'espalier: building dist/node\n';
    expect(await espalier('echo', 'a b').ended).toMatchObject({ status: 0, stdout: 'echo|a b\n', stderr: building });
    expect(await espalier('exit', '2').ended).toMatchObject({ status: 2, stderr: '' });
    write('main/cli/main.ts', `console.log('changed');`);
    expect(await espalier('echo').ended).toMatchObject({ stdout: 'changed\n', stderr: building });
  });

  test('builds once for three that start together, past the lock of a killed one', async () => {
    const { espalier, write } = checkout();
    const dead = startProgram(process.execPath, ['-e', '']);
    await dead.ended;
    write('dist/node.lock', String(dead.child.pid));
    const results = await Promise.all([1, 2, 3].map(() => espalier('echo').ended));
    expect(results.map(({ stdout }) => stdout)).toEqual(['echo\n', 'echo\n', 'echo\n']);
    expect(results.filter(({ stderr }) => stderr.includes('building'))).toHaveLength(1);
  });

  test('reports a failed build, and keeps the last one', async () => {
    const { espalier, write, root } = checkout();
    await espalier('echo').ended;
    write('main/cli/main.ts', 'const = ;');
    const failure = { status: 1, stdout: '', stderr: expect.stringContaining('dist/node could not be built') };
    expect(await espalier('echo').ended).toMatchObject(failure);
    expect(existsSync(join(root, 'dist/node/cli.js'))).toBe(true);
  });

  test('builds the interface only for a command that shows it', async () => {
    expect((await checkout().espalier('serve').ended).stderr).toContain('building dist/renderer');
  });

  test('passes a signal on, and ends as its child does', async () => {
    const { espalier } = checkout();
    for (const [manner, ending] of [
      ['politely', { status: 7 }],
      ['at once', { signal: 'SIGTERM' }],
    ] as const) {
      const { child, firstLine, ended } = espalier('wait', manner);
      expect(Number(await firstLine())).not.toBe(child.pid);
      child.kill('SIGTERM');
      expect(await ended).toMatchObject(ending);
    }
  });

  test('runs the benchmark with its arguments, for no longer than the shell that npm started', async () => {
    const { root, write } = checkout();
    write('test/bench/main.ts', 'console.log(process.argv.slice(2).join()); setInterval(() => undefined, 1000);');
    const script = '"$0" main/launcher/tasks.js bench --quick en; true';
    const { child, firstLine, ended } = startProgram('sh', ['-c', script, process.execPath], { cwd: root });
    expect(await firstLine()).toBe('--quick,en');
    child.kill('SIGTERM');
    await ended;
  });

  test('takes its child along when it is killed', async () => {
    const { child, firstLine } = checkout().espalier('wait');
    await firstLine();
    child.kill('SIGKILL');
    // The pipe stays open for as long as any process can write to it.
    await vi.waitFor(() => expect(child.stdout.readableEnded).toBe(true), { timeout: 20_000 });
  });
});

test('the lockfile is in step with package.json, and names no registry', () => {
  const [manifest, lockfile] = ['package.json', 'package-lock.json'].map((name) =>
    readFileSync(join(REPOSITORY, name), 'utf8'),
  );
  const dependenciesOf = ({ dependencies, devDependencies }) => ({ dependencies, devDependencies });
  expect(dependenciesOf(JSON.parse(lockfile).packages[''])).toEqual(dependenciesOf(JSON.parse(manifest)));
  expect(lockfile).not.toContain('"resolved"');
});
