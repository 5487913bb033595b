import { readdirSync, readFileSync } from 'node:fs';
import { join, matchesGlob } from 'node:path';
import { getConfig, validateConfiguration } from 'app-builder-lib/out/util/config/config.js';
import { expect, test } from 'vitest';
import { ensureBuilt } from '../../main/launcher/build.js';
import manifest from '../../package.json' with { type: 'json' };
import { REPOSITORY } from '../support/data.ts';

const config = await getConfig(REPOSITORY, null, null);
const read = (path: string) => readFileSync(join(REPOSITORY, path), 'utf8');

test('electron-builder.yml fits its schema', async () => {
  const validate = (candidate) => validateConfiguration(candidate, { isEnabled: false });
  await validate(config);
  await expect(validate({ ...config, nsis: { oneClik: false } })).rejects.toThrow('nsis');
});

test('every script of a process or thread is unpacked', async () => {
  await ensureBuilt('node');
  const scripts = readdirSync(join(REPOSITORY, 'dist/node')).filter((name) => /^(?!cli).*\.js$/.test(name));
  const packed = scripts.filter((name) => !config.asarUnpack.some((glob) => matchesGlob(`dist/node/${name}`, glob)));
  expect(packed).toEqual(['desktop.js']);
});

test('the citation names this version, and the notices hold the fonts’ licence', () => {
  expect(read('CITATION.cff')).toContain(`\nversion: ${manifest.version}\n`);
  for (const text of [
    'SIL International',
    'The Inter Project Authors',
    'SIL OPEN FONT LICENSE',
    'better-sqlite3 (MIT)',
  ])
    expect(read('THIRD-PARTY-NOTICES.txt')).toContain(text);
});
