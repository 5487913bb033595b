import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { format } from 'prettier';
import { expect, test } from 'vitest';
import { COLUMN_FIELDS, READ_FORMATS, WRITE_FORMATS } from '../../app/api/choices.ts';
import manifest from '../../package.json' with { type: 'json' };
import { REPOSITORY } from '../support/data.ts';
import { commandsPage } from './references/commands.ts';
import { keysPage } from './references/keys.ts';
import { settingsPage } from './references/settings.ts';

const pathOf = (name: string) => join(REPOSITORY, 'docs', `${name}.md`);

test.each(Object.entries({ commands: commandsPage, keys: keysPage, settings: settingsPage }))(
  'docs/%s.md says what the code does; “npm run docs” writes it again',
  async (name, write) => {
    await expect(await format(write(), { ...manifest.prettier, parser: 'markdown' })).toMatchFileSnapshot(pathOf(name));
  },
);

test('docs/formats.md names every format and every field of a table', () => {
  const page = readFileSync(pathOf('formats'), 'utf8');
  const names = [...READ_FORMATS, ...WRITE_FORMATS, ...COLUMN_FIELDS];
  expect(names.filter((name) => !page.includes(`\`${name}\``))).toEqual([]);
});
