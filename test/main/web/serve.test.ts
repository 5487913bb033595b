import { chmodSync, existsSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { ensureBuilt } from '../../../main/launcher/build.js';
import { REPOSITORY } from '../../support/data.ts';
import { startProgram } from '../../support/processes.ts';
import { temporaryFolder } from '../../support/temporary.ts';

await ensureBuilt('node');

const ADDRESS = /^http:\/\/127\.0\.0\.1:\d+\/\?token=[\w-]{32}$/;

function espalier(args: string[], env = {}) {
  const home = temporaryFolder();
  const options = { cwd: home, env: { ...process.env, ESPALIER_HOME: home, ...env } };
  return { home, ...startProgram(process.execPath, [join(REPOSITORY, 'dist/node/cli.js'), ...args], options) };
}

describe.skipIf(process.platform !== 'linux')('serve', () => {
  test.each(['SIGINT', 'SIGTERM'] as const)(
    'prints one address, and on %s closes the project and clears up',
    async (signal) => {
      const { home, child, firstLine, ended } = espalier(['serve', 'new.espalier']);
      const url = await firstLine();
      expect(url).toMatch(ADDRESS);
      const upload = await (await fetch(url.replace('/?', '/files?'), { method: 'POST', body: 'x' })).json();
      child.kill(signal);
      expect(await ended).toMatchObject({ status: 0, stdout: `${url}\n` });
      expect(readdirSync(home).filter((name) => name.includes('.espalier'))).toEqual(['new.espalier']);
      expect(existsSync(upload.path)).toBe(false);
    },
  );

  test('a port in use gets a plain message, and no project', async () => {
    const { port } = new URL(await espalier(['serve']).firstLine());
    const { ended, home } = espalier(['serve', 'new.espalier', '--port', port]);
    const { status, stdout, stderr } = await ended;
    expect([status, stdout, existsSync(join(home, 'new.espalier'))]).toEqual([1, '', false]);
    expect(stderr).toContain(`Port ${port} is in use`);
    expect(stderr).not.toMatch(/^\s+at /m);
  });
});

describe.skipIf(process.platform !== 'linux')('without a command', () => {
  function withElectron(script: string | null, DISPLAY: string) {
    const folder = temporaryFolder();
    if (script !== null) {
      writeFileSync(join(folder, 'electron'), `#!/bin/sh\n${script}\n`);
      chmodSync(join(folder, 'electron'), 0o755);
    }
    return espalier(['new.espalier'], { ELECTRON_OVERRIDE_DIST_PATH: folder, DISPLAY, WAYLAND_DISPLAY: '' });
  }

  test('the project is handed to Electron', async () => {
    const { ended, home } = withElectron('echo "$@" > arguments', ':9');
    expect(await ended).toMatchObject({ status: 0, stdout: '' });
    expect(readFileSync(join(home, 'arguments'), 'utf8')).toBe(
      `${REPOSITORY}/dist/node/desktop.js ${home}/new.espalier\n`,
    );
  });

  test.each([
    ['binary is not installed', null, ':9'],
    ['there is no display', 'exit 0', ''],
    ['failed to start', 'exit 1', ':9'],
  ])('the interface is served after saying “%s”', async (obstacle, script, display) => {
    const { firstLine, output } = withElectron(script, display);
    expect(await firstLine()).toMatch(ADDRESS);
    expect(output.stderr).toContain(obstacle);
  });
});
