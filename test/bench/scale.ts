import { fork } from 'node:child_process';
import { once } from 'node:events';
import { join } from 'node:path';
import { memoryOf, timeCommand, withEnglish } from './command.ts';
import { startTable } from './table.ts';

const COPIES = 10;

export async function scale() {
  const [small, large] = [await withEnglish(measure), await withEnglish(measure, COPIES)];
  const row = startTable(`English train, once and ${COPIES} times over`, [
    ...['task', 'once, ms', `${COPIES} times, ms`, 'ratio'],
    ...[`${COPIES} times: MB, all processes`, 'longest stall of the core, ms'],
  ]);
  for (const [task, { ms, megabytes, stall }] of large) {
    const base = small.get(task);
    row([task, base.ms, ms, ms / base.ms, megabytes.toFixed(0), stall?.toFixed(0) ?? '']);
  }
}

async function measure(folder, file) {
  const [model, out] = ['model', 'out'].map((name) => join(folder, name));
  const figures = new Map();
  await sitting(folder, file, figures);
  for (const [task, ...args] of [
    ['train --method em', '--text', file, '-o', model],
    ['train', '--text', file, '-o', model],
    ['parse', model, file, '-o', out],
    ['search', file, 'pattern { V -[nsubj]-> S }', '-o', out],
  ]) {
    const { seconds, megabytes } = await timeCommand(...task.split(' '), ...args);
    figures.set(`\`espalier ${task}\` on the file`, { ms: 1000 * seconds, megabytes });
  }
  return figures;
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
