import { existsSync } from 'node:fs';
import { createRequire } from 'node:module';
import { delimiter, dirname, join } from 'node:path';
import { IS_CHECKOUT, say, SetupError } from './checkout.js';

const NODE_MAJOR = 24;
const RELAUNCHED = 'ESPALIER_RELAUNCHED';
const GRACE_MS = 5000;

/**
 * Installs what is missing and calls `main` under a Node that is new enough, by running the script again if need be.
 * @param {() => Promise<void>} main
 */
export async function launch(main) {
  try {
    const relaunched = RELAUNCHED in process.env;
    if (relaunched) followLauncher();
    else if (IS_CHECKOUT) await (await import('./install.js')).ensureInstalled();
    if (relaunched || parseInt(process.versions.node) >= NODE_MAJOR) await main();
    else process.exitCode = await relaunch();
  } catch (error) {
    if (!(error instanceof SetupError)) throw error;
    say(error.message);
    process.exitCode = 1;
  }
}

async function relaunch() {
  const { run } = await import('./child.js');
  const node = findPackagedNode();
  const env = { ...process.env, [RELAUNCHED]: '1' };
  if (process.platform !== 'win32') Object.assign(env, { PATH: dirname(node) + delimiter + process.env.PATH });
  // The channel carries nothing. It closes when this process dies, however that happens.
  return run(node, process.argv.slice(1), { env, stdio: ['inherit', 'inherit', 'inherit', 'ipc'] });
}

function findPackagedNode() {
  const program = process.platform === 'win32' ? 'node.exe' : 'node';
  const folders = createRequire(import.meta.url).resolve.paths('node/package.json') ?? [];
  const node = folders.map((folder) => join(folder, 'node', 'bin', program)).find(existsSync);
  if (node) return node;
  throw new SetupError(
    `Node ${process.versions.node} is too old, and the package “node” has not brought a newer one; ` +
      `install Node ${NODE_MAJOR}, or allow install scripts and run “npm rebuild node”`,
  );
}

function followLauncher() {
  Reflect.deleteProperty(process.env, RELAUNCHED);
  const stop = () => {
    process.kill(process.pid, 'SIGTERM');
    setTimeout(() => process.exit(1), GRACE_MS).unref();
  };
  if (process.connected) process.once('disconnect', stop);
  else stop();
  process.channel?.unref();
}
