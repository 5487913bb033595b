import { execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { gunzipSync } from 'node:zlib';
import { dataPath, REPOSITORY } from '../support/data.ts';

export const LAUNCHER = join(REPOSITORY, 'main/launcher/espalier.js');

/** The resident megabytes of a process and all below it. */
export function memoryOf(pid) {
  const listing = execFileSync('ps', ['-A', '-o', 'pid=,ppid=,rss='], { encoding: 'utf8' });
  const processes = listing
    .trim()
    .split('\n')
    .map((line) => line.trim().split(/\s+/).map(Number));
  const below = (parent) =>
    processes.reduce((sum, [own, above, size]) => sum + (own === parent ? size : above === parent ? below(own) : 0), 0);
  return below(pid) / 1024;
}

/** Runs `espalier`, start-up and reading included, and samples its memory five times a second. */
export async function timeCommand(...args) {
  const started = performance.now();
  const child = spawn(process.execPath, [LAUNCHER, ...args], { stdio: 'ignore' });
  let megabytes = 0;
  const sampling = setInterval(() => (megabytes = Math.max(megabytes, memoryOf(child.pid))), 200);
  const [status] = await once(child, 'exit');
  clearInterval(sampling);
  if (status !== 0) throw new Error(`espalier ${args.join(' ')} ended with ${status}`);
  return { seconds: (performance.now() - started) / 1000, megabytes };
}

/** The CPU seconds of `espalier` and all that it starts, which other work on the machine changes little. */
export function cpuSecondsOf(...args) {
  const output = execFileSync('sh', ['-c', '"$@" >/dev/null 2>&1 && times', 'sh', process.execPath, LAUNCHER, ...args]);
  // The second line has the user and the system time of the shell's children.
  const times = [
    ...output
      .toString()
      .split('\n')[1]
      .matchAll(/(\d+)m([\d.]+)s/g),
  ];
  return times.reduce((sum, [, minutes, seconds]) => sum + 60 * Number(minutes) + Number(seconds), 0);
}

/** Gives `work` a temporary folder, and in it English train, unzipped and so many times over. */
export async function withEnglish(work, copies = 1) {
  const folder = mkdtempSync(join(tmpdir(), 'espalier-bench-'));
  const file = join(folder, 'train.conllu');
  try {
    writeFileSync(file, Buffer.concat(Array(copies).fill(gunzipSync(readFileSync(dataPath('ud/en/train.conllu.gz'))))));
    await timeCommand('--version'); // Builds what is stale.
    return await work(folder, file);
  } finally {
    rmSync(folder, { recursive: true });
  }
}
