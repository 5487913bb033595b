import { existsSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { expect, test } from 'vitest';
import { compileQuery } from '../../app/search/compile.ts';
import { createProgram } from '../../main/cli/program.ts';
import manifest from '../../package.json' with { type: 'json' };
import { isHeading, parseMarkdown } from '../../renderer/help/markdown.ts';
import { REPOSITORY } from '../support/data.ts';
import { PAGES, README } from './pages.ts';

const ALL = [README, ...PAGES];
const CODE = ALL.flatMap(({ spans, blocks }) => [...spans, ...blocks.flatMap(({ content }) => content.split('\n'))]);
const mentions = (pattern: RegExp) => CODE.flatMap((text) => pattern.exec(text)?.[1] ?? []);

function leadsSomewhere(from: string, link: string) {
  const [file, section] = decodeURIComponent(link).split('#');
  const path = join(REPOSITORY, file ? join(dirname(from), file) : from);
  if (!section || !existsSync(path)) return existsSync(path);
  return parseMarkdown(readFileSync(path, 'utf8')).some((node) => isHeading(node) && node.attributes.id === section);
}

test('the README lists every page, and each of its links leads somewhere', () => {
  expect(PAGES.map(({ path }) => path).filter((path) => !README.links.includes(path))).toEqual([]);
  expect(README.links.filter((link) => !leadsSomewhere(README.path, link))).toEqual([]);
});

test('every source file, script and benchmark that the manual names exists', () => {
  const sections = readFileSync(join(REPOSITORY, 'test/bench/main.ts'), 'utf8').split(/[^\w-]+/);
  const paths = mentions(/^((?:app|engine|main|renderer|resources|test|docs|\.ci|\.github)\/[\w./-]*)$/);
  expect(paths.filter((path) => !existsSync(join(REPOSITORY, path)))).toEqual([]);
  expect(mentions(/^npm run ([\w:-]+)/).filter((name) => !(name in manifest.scripts))).toEqual([]);
  const benchmarks = mentions(/^npm run bench -- ([a-z -]+)/).flatMap((names) => names.trim().split(' '));
  expect(benchmarks.filter((name) => !sections.includes(name))).toEqual([]);
});

test('every command that the manual names exists, and has the options that it is given', () => {
  const { commands } = createProgram();
  const wrong = mentions(/^(?:\$ )?espalier ([a-z-]+(?: [^|]*)?)$/).filter((line) => {
    const [name, ...words] = line.split(' ');
    const known = commands.find((command) => command.name() === name)?.options.map(({ long }) => long);
    return !known || words.some((word) => /^--\w/.test(word) && word !== '--help' && !known.includes(word));
  });
  expect(wrong).toEqual([]);
});

test('every query in the manual compiles', () => {
  const queries = ALL.flatMap(({ blocks }) => blocks.filter(({ language }) => language === 'grew'));
  expect(queries.length).toBeGreaterThan(0);
  for (const { content } of queries) expect(() => compileQuery({ query: content, by: '' }), content).not.toThrow();
});
