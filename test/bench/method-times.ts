import { join } from 'node:path';
import { NEIGHBORHOODS } from '../../engine/lattice/neighborhoods.ts';
import { describeMethods } from '../../engine/methods/registry.ts';
import { cpuSecondsOf, withEnglish } from './command.ts';
import { startTable } from './table.ts';

export const methodTimes = () =>
  withEnglish((folder, file) => {
    const row = startTable('`espalier train --threads 1` on English train', ['method', 'CPU seconds']);
    const time = (id, input, ...more) =>
      row([
        [id, ...more.slice(1)].join(', '),
        cpuSecondsOf('train', '--method', id, input, file, ...more, '--threads', '1', '-o', join(folder, 'model')),
      ]);
    for (const { id, needs, family } of describeMethods())
      if (id !== 'contrastive' && (family === 'dependency' || family === 'tagging'))
        time(id, needs.includes('trees') ? '--trees' : '--text');
    for (const name of NEIGHBORHOODS) time('contrastive', '--text', '--set', `neighborhood=${name}`);
  });
