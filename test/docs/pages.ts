import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import MarkdownIt from 'markdown-it';
import { REPOSITORY } from '../support/data.ts';

const parser = new MarkdownIt();

function readPage(path: string) {
  const source = readFileSync(join(REPOSITORY, path), 'utf8');
  const tokens = parser.parse(source, {}).flatMap((token) => token.children ?? token);
  const blocks = tokens
    .filter(({ type }) => type === 'fence')
    .map(({ info, content }) => ({ language: info.split(' ')[0], file: info.split(' ').at(1), content }));
  return {
    path,
    source,
    /** A block that is a file to save has its name after its language. */
    blocks,
    spans: tokens.filter(({ type }) => type === 'code_inline').map(({ content }) => content),
    links: tokens.flatMap((token) => token.attrGet('href') ?? token.attrGet('src') ?? []),
  };
}

const DOCS = readdirSync(join(REPOSITORY, 'docs')).filter((name) => name.endsWith('.md'));

export const README = readPage('README.md');
export const PAGES = DOCS.map((name) => readPage(`docs/${name}`));
export type Page = typeof README;
