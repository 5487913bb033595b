import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { isHeading, parseMarkdown, plainText } from '../../../renderer/help/markdown.ts';
import { findSections, imageUrl, linkTarget, PAGES } from '../../../renderer/help/pages.ts';
import { REPOSITORY } from '../../support/data.ts';

const elements = (nodes) =>
  nodes.flatMap((node) => (typeof node === 'string' ? [] : [node, ...elements(node.children)]));

test('the help has every page of docs/, and each link and image in them leads somewhere', () => {
  const files = readdirSync(join(REPOSITORY, 'docs')).filter((name) => name.endsWith('.md'));
  expect(PAGES.map(({ name }) => `${name}.md`).sort()).toEqual(files.sort());
  const broken = PAGES.flatMap((page) =>
    elements(page.blocks).flatMap(({ tag, attributes: { href, src } }) => {
      if (tag === 'img') return imageUrl(src) ? [] : [`${page.name}: ${src}`];
      if (tag !== 'a' || /^(https?:|\.\.\/)/.test(href)) return [];
      const target = linkTarget(href, page);
      const ids = ['', ...(target?.page.blocks.filter(isHeading).map(({ attributes }) => attributes.id) ?? [])];
      return target && ids.includes(target.section) ? [] : [`${page.name}: ${href}`];
    }),
  );
  expect(broken).toEqual([]);
});

test('markup in a page stays text, but for keys and comments', () => {
  const blocks = parseMarkdown('<script>a()</script>\n\nPress <kbd>F</kbd> <img src=x onerror=b><!-- note --></kbd>');
  expect(elements(blocks).map(({ tag }) => tag)).toEqual(['p', 'kbd']);
  expect(blocks.map(plainText).join('')).toBe('<script>a()</script>\nPress F <img src=x onerror=b></kbd>');
});

test('headings get the ids that GitHub gives them', () => {
  const blocks = parseMarkdown('# The `auto` method’s τ\n## Keys\n## Keys');
  expect(blocks.map(({ attributes }) => attributes.id)).toEqual(['the-auto-methods-τ', 'keys', 'keys-1']);
});

test('a search finds sections by any of their words, and headings first', () => {
  expect(findSections('UNDO history')[0]).toMatchObject({ page: { name: 'projects' }, title: 'Undo and history' });
  expect(findSections('undo zzzz')).toEqual([]);
});
