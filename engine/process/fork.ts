import { fork } from 'node:child_process';
import { entryPath } from './entries.ts';
import type { EngineProcess } from './launcher.ts';

export function forkEngine(entry: string = entryPath('engine')): EngineProcess {
  // Left to itself, glibc raises this threshold to the size of a weight table, and then never gives those back.
  const env = { MALLOC_MMAP_THRESHOLD_: String(2 ** 19), ...process.env };
  const child = fork(entry, {
    env,
    serialization: 'advanced',
    execArgv: [],
    stdio: ['ignore', 'ignore', 'inherit', 'ipc'],
  });
  // A failed start or a broken pipe must end in `close`, which is what the owner waits for.
  child.on('error', () => child.kill('SIGKILL'));
  return {
    pid: child.pid,
    send: (message) => void child.send(message as object),
    onMessage: (listener) => void child.on('message', listener),
    onExit: (listener) => void child.once('close', listener),
    kill: () => void child.kill('SIGKILL'),
  };
}
