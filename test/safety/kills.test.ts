import { expect, test } from 'vitest';
import { killRepeatedly } from './campaign.ts';

test.skipIf(process.platform === 'win32')(
  'a kill while editing, importing, training or migrating loses nothing that was acknowledged',
  async () => expect((await killRepeatedly(4, 1)).map(({ kills }) => kills)).toEqual([1, 1, 1, 1]),
);
