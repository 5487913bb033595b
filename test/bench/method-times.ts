import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { NEIGHBORHOODS } from '../../engine/lattice/neighborhoods.ts';
import { describeMethods } from '../../engine/methods/registry.ts';
import { dataPath } from '../support/data.ts';
import { timeCommand } from './command.ts';
import { startTable } from './table.ts';

export async function methodTimes() {
  const folder = mkdtempSync(join(tmpdir(), 'espalier-bench-'));
  const row = startTable('`espalier train` on English train with default settings', ['method', 'seconds', 'peak MB']);
  const time = async (id, input, ...more) => {
    const { seconds, megabytes } = await timeCommand(
      'train',
      '--method',
      id,
      input,
      dataPath('ud/en/train.conllu.gz'),
      ...more,
      '-o',
      join(folder, 'model'),
    );
    row([[id, ...more.slice(1)].join(', '), seconds, megabytes.toFixed(0)]);
  };
  try {
    for (const { id, needs, family } of describeMethods()) {
      if (id !== 'contrastive' && (family === 'dependency' || family === 'tagging'))
        await time(id, needs.includes('trees') ? '--trees' : '--text');
    }
    for (const name of NEIGHBORHOODS) await time('contrastive', '--text', '--set', `neighborhood=${name}`);
  } finally {
    rmSync(folder, { recursive: true });
  }
}
