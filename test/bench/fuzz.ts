/** The figures of docs/limits.md. */
import { execFileSync, spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { EXCESSES } from '../fuzz/excess.ts';
import { REPOSITORY } from '../support/data.ts';
import { startTable } from './table.ts';

const INPUTS = 100_000;
const HEAP_MB = 256;
// Else V8 collects all garbage after nearly every model, since each brings the memory of a kernel.
const SELDOM_COLLECTING = ['--external-memory-accounted-in-global-limit', '--initial-old-space-size=3000'];
const REPORT_USAGE = `data:text/javascript,process.on('exit',()=>console.log(JSON.stringify(process.resourceUsage())))`;

export function fuzz() {
  const main = join(REPOSITORY, 'test/fuzz/main.ts');
  execFileSync(process.execPath, [...SELDOM_COLLECTING, main, `${INPUTS}`], { stdio: 'inherit' });
}

export function refusals() {
  const print = startTable(`Refusals, with a heap of ${HEAP_MB} MB`, ['File', 'Refused', 'CPU seconds', 'Peak MB']);
  const cwd = mkdtempSync(join(tmpdir(), 'espalier-bench-'));
  const espalier = [
    `--max-old-space-size=${HEAP_MB}`,
    `--import=${REPORT_USAGE}`,
    join(REPOSITORY, 'dist/node/cli.js'),
  ];
  for (const [name, make, message] of EXCESSES) {
    writeFileSync(join(cwd, name), make());
    const command = [...espalier, 'convert', name, '--to', 'conllu', '-o', 'out'];
    const { status, stdout, stderr } = spawnSync(process.execPath, command, { cwd, encoding: 'utf8' });
    const { userCPUTime, systemCPUTime, maxRSS } = JSON.parse(stdout || '{}');
    print([
      name,
      status === 1 && stderr.includes(message) ? 'yes' : 'NO',
      (userCPUTime + systemCPUTime) / 1e6,
      maxRSS / 1000,
    ]);
  }
  rmSync(cwd, { recursive: true });
}
