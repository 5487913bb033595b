import { InvalidArgumentError, Option, type Command } from 'commander';
import type { SettingChoices } from '../../engine/methods/method.ts';
import { COLUMN_FIELDS, READ_FORMATS, WRITE_FORMATS } from '../../app/api/choices.ts';
import type { ReadOptions } from '../../app/api/files.ts';

const MOST_THREADS = 256;

export function wholeNumber(minimum: number, maximum = Number.MAX_SAFE_INTEGER): (text: string) => number {
  const range = maximum === Number.MAX_SAFE_INTEGER ? `${minimum} or more` : `from ${minimum} to ${maximum}`;
  return (text) => {
    if (/^\d+$/.test(text) && Number(text) >= minimum && Number(text) <= maximum) return Number(text);
    throw new InvalidArgumentError(`It must be a whole number, ${range}.`);
  };
}

export function nonBlank(text: string): string {
  if (text.trim()) return text.trim();
  throw new InvalidArgumentError('It must not be empty.');
}

/** Adds `KEY=VALUE` or `KEY=VALUE,VALUE` to the settings so far. */
export function addSetting(text: string, settings: SettingChoices = {}): SettingChoices {
  const [, key, values] = /^([^=]+)=(.+)$/.exec(text) ?? [];
  if (!key) throw new InvalidArgumentError('Write it as KEY=VALUE, or KEY=VALUE,VALUE for a sweep.');
  return { ...settings, [key]: [...(Object.hasOwn(settings, key) ? settings[key] : []), ...values.split(',')] };
}

/** Adds `FIELD=COLUMN,FIELD=COLUMN` to the mapping so far. */
function addColumns(text: string, columns: ReadOptions['columns'] = {}): ReadOptions['columns'] {
  const pairs = text.split(/,(?=\s*\w+=)/).map((pair) => {
    const [, name = '', column] = /^\s*(\w+)=(.*)$/.exec(pair) ?? [];
    const field = COLUMN_FIELDS.find((known) => known === name.toLowerCase());
    if (!field) throw new InvalidArgumentError(`Write it as FIELD=COLUMN. The fields are ${COLUMN_FIELDS.join(', ')}.`);
    return [field, column.trim()];
  });
  return { ...columns, ...Object.fromEntries(pairs) };
}

export const outputOption = (): Option => new Option('-o, --output <file>', 'write here, not to standard output');
export const formatOption = (): Option => new Option('--to <format>', 'the format to write').choices(WRITE_FORMATS);
export const jsonOption = (): Option => new Option('--json', 'print the result as JSON');
export const seedOption = (): Option =>
  new Option('--seed <n>', 'fixes every random choice').argParser(wholeNumber(0)).default(0);
export const threadsOption = (): Option =>
  new Option('--threads <n>', 'worker threads (default: one a core, up to 8)').argParser(wholeNumber(1, MOST_THREADS));

/** For every command that reads treebanks. */
export function withReadOptions(command: Command): Command {
  return command
    .optionsGroup('Reading:')
    .addOption(new Option('--from <format>', 'the format to read (default: detected)').choices(READ_FORMATS))
    .option('--encoding <name>', 'the encoding, such as windows-1251 (default: detected)')
    .option('--columns <mapping>', 'a table’s columns or Toolbox’s markers, such as form=Word,upos=3', addColumns)
    .option('--head-rules <file>', 'the rules that turn phrase trees into dependencies')
    .option('--skip-unreadable', 'leave out sentences that cannot be read, with a warning');
}

/** For those that can read plain text as well. */
export function withTextOptions(command: Command): Command {
  return withReadOptions(command)
    .addOption(new Option('--sentences <split>', 'where plain text’s sentences end').choices(['punctuation', 'lines']))
    .addOption(new Option('--words <split>', 'how plain text’s words are found').choices(['unicode', 'spaces']))
    .option('--language <code>', 'the language, such as tr or pt-BR');
}
