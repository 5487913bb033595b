import { fork, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { delimiter, join } from 'node:path';
import { gunzipSync } from 'node:zlib';
import { dataPath, REPOSITORY } from '../support/data.ts';
import { memoryOf, timeCommand } from './command.ts';
import { percentile, startTable } from './table.ts';

const COPIES = 10;
const STARTS = 11;

export async function scale() {
  await timeCommand('--version'); // Builds what is stale.
  startUp();
  const [small, large] = [await measure(1), await measure(COPIES)];
  const row = startTable(`English train, once and ${COPIES} times over`, [
    ...['task', 'once, ms', `${COPIES} times, ms`, 'ratio', 'ratio of the core’s CPU time'],
    ...[`${COPIES} times: MB, all processes`, 'longest stall of the core, ms'],
  ]);
  for (const [task, { ms, cpu, megabytes, stall }] of large) {
    const base = small.get(task);
    row([task, base.ms, ms, ms / base.ms, cpu ? cpu / base.cpu : '', megabytes.toFixed(0), stall ?? '']);
  }
}

function startUp() {
  const row = startTable('`espalier --version`, median ms', [
    'started by',
    'espalier',
    'that Node with nothing to run',
  ]);
  const PATH = process.env.PATH?.split(delimiter).filter((folder) => !folder.includes('node_modules'));
  const env = { ...process.env, PATH: PATH?.join(delimiter) };
  const time = (node, ...args) => {
    const times = Array.from({ length: STARTS }, () => {
      const started = performance.now();
      if (spawnSync(node, args, { env }).status !== 0) throw new Error(`${node} ${args.join(' ')} failed`);
      return performance.now() - started;
    });
    return percentile(times, 0.5);
  };
  for (const node of [process.execPath, 'node']) {
    const version = spawnSync(node, ['--version'], { env, encoding: 'utf8' }).stdout?.trim();
    const launcher = join(REPOSITORY, 'main/launcher/espalier.js');
    if (version) row([`Node ${version}`, time(node, launcher, '--version'), time(node, '-e', '')]);
  }
}

async function measure(copies) {
  const folder = mkdtempSync(join(tmpdir(), 'espalier-bench-'));
  const [file, model, out] = ['train.conllu', 'model', 'out'].map((name) => join(folder, name));
  const figures = new Map();
  try {
    writeFileSync(file, Buffer.concat(Array(copies).fill(gunzipSync(readFileSync(dataPath('ud/en/train.conllu.gz'))))));
    await sitting(folder, file, figures);
    await timeCommand('train', '--text', dataPath('ud/en/dev.conllu.gz'), '-o', model);
    for (const command of [
      ['search', file, 'pattern { V -[nsubj]-> S }', '-o', out],
      ['parse', model, file, '-o', out],
    ]) {
      const { seconds, megabytes } = await timeCommand(...command);
      figures.set(`\`espalier ${command[0]}\` on the file`, { ms: 1000 * seconds, megabytes });
    }
    return figures;
  } finally {
    rmSync(folder, { recursive: true });
  }
}

async function sitting(folder, file, figures) {
  const child = fork(join(import.meta.dirname, 'scale-session.ts'), [folder, file]);
  let megabytes = 0;
  const sample = () => (megabytes = Math.max(megabytes, memoryOf(child.pid)));
  const sampling = setInterval(sample, 500);
  child.on('message', ({ task, ...times }: { task: string }) => {
    figures.set(task, { ...times, megabytes: sample() });
    megabytes = 0;
  });
  const [status] = await once(child, 'exit');
  clearInterval(sampling);
  if (status !== 0) throw new Error(`The sitting ended with ${status}`);
}
