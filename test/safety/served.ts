import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { join } from 'node:path';
import { createInterface } from 'node:readline';
import { WebSocket } from 'ws';
import { WEB_ROUTES } from '../../app/api/host.ts';
import { connectApi } from '../../app/api/transport.ts';
import { ensureBuilt } from '../../main/launcher/build.js';
import { socketTransport } from '../../main/web/socket.ts';
import { REPOSITORY } from '../support/data.ts';

await ensureBuilt('node');

/** The built `espalier serve`, and the API that its page would have. `wrapper` is a command that starts it. */
export async function serve(home: string, wrapper: string[] = []) {
  const [command, ...args] = [...wrapper, process.execPath, join(REPOSITORY, 'dist/node/cli.js'), 'serve'];
  // In a process group of its own, so that a kill takes its engine too.
  const child = spawn(command, args, { env: { ...process.env, ESPALIER_HOME: home }, detached: true });
  let messages = '';
  child.stderr.on('data', (text) => (messages += text));
  const ended = once(child, 'close');
  const url = await new Promise<string>((resolve, reject) => {
    createInterface(child.stdout).once('line', resolve);
    ended.then(() => reject(new Error(`espalier serve ended: ${messages}`)), reject);
  });
  const socket = new WebSocket(url.replace('http', 'ws').replace('/?', `${WEB_ROUTES.api}?`));
  await once(socket, 'open');
  return {
    api: connectApi(socketTransport(socket), () => undefined),
    async end(signal: 'SIGKILL' | 'SIGTERM') {
      if (child.exitCode === null && child.signalCode === null) process.kill(-child.pid, signal);
      await ended;
    },
  };
}
