/** The pages of docs/, which the build takes in as they are. */
import { isHeading, parseMarkdown, plainText, type HelpNode } from './markdown.ts';

export interface Page {
  /** Its file's name, without `.md`. */
  name: string;
  title: string;
  blocks: HelpNode[];
}

/** `section` is the id of a heading, or empty for the top. */
export interface Target {
  page: Page;
  section: string;
}

const DOCS = '../../docs/';
const SOURCES = import.meta.glob<string>('../../docs/*.md', { query: '?raw', import: 'default', eager: true });
const IMAGES = import.meta.glob<string>('../../docs/images/*', { query: '?url', import: 'default', eager: true });

/** What a newcomer needs comes first, and what a programmer needs last. A page that is not listed goes between. */
const FIRST = ['tutorial', 'editor', 'phrases', 'keys', 'projects', 'formats', 'validation', 'search', 'comparing'];
const METHODS = ['runs', 'assistant', 'methods', 'phrase-grammars', 'judging', 'settings'];
const LAST = ['command-line', 'commands', 'installing', 'limits', 'benchmarks', 'performance', 'architecture'];
const ORDER = [...FIRST, ...METHODS, null, ...LAST];

const rank = ({ name }: Page): number => ORDER.indexOf(ORDER.includes(name) ? name : null);

export const PAGES: Page[] = Object.entries(SOURCES)
  .map(([path, source]) => {
    const name = path.slice(DOCS.length, -'.md'.length);
    const blocks = parseMarkdown(source);
    return { name, title: plainText(blocks.find(isHeading) ?? name), blocks };
  })
  .sort((one, other) => rank(one) - rank(other));

/** Null for a link that leads out of the help. */
export function linkTarget(href: string, from: Page): Target | null {
  const [file, section = ''] = decodeURIComponent(href).replace(/^\.\//, '').split('#');
  const page = file === '' ? from : PAGES.find(({ name }) => file === `${name}.md`);
  return page ? { page, section } : null;
}

export function imageUrl(source: string): string | undefined {
  return IMAGES[DOCS + source.replace(/^\.\//, '')];
}

/** The sections that have all these words, and first those with most of them in their headings. */
export function findSections(query: string): (Target & { title: string })[] {
  const words = query.toLowerCase().split(/\s+/).filter(Boolean);
  const found = (text: string): number => words.filter((word) => text.toLowerCase().includes(word)).length;
  return PAGES.flatMap(sectionsOf)
    .filter(({ text }) => found(text) === words.length)
    .sort((one, other) => found(other.title) - found(one.title));
}

function sectionsOf(page: Page): (Target & { title: string; text: string })[] {
  const sections = [];
  for (const block of page.blocks) {
    if (isHeading(block)) sections.push({ page, section: block.attributes.id, title: plainText(block), text: '' });
    const last = sections.at(-1);
    if (last) last.text += `${plainText(block)}\n`;
  }
  return sections;
}
