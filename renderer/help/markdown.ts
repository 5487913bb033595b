/** Markdown as a tree of plain elements. Nothing in a page ever becomes markup, except `<kbd>`. */
import MarkdownIt from 'markdown-it';

export type HelpNode = string | HelpElement;

export interface HelpElement {
  tag: string;
  attributes: Record<string, string>;
  children: HelpNode[];
}

const parser = new MarkdownIt({ html: true });
type Token = ReturnType<typeof parser.parse>[number];

const element = (tag: string, children: HelpNode[] = [], attributes = {}): HelpElement => ({
  tag,
  attributes,
  children,
});

/** Headings get the ids that GitHub gives them, so that the same links work in both places. */
export function parseMarkdown(source: string): HelpNode[] {
  const blocks = toNodes(parser.parse(source, {}));
  const uses = new Map<string, number>();
  for (const heading of blocks.filter(isHeading)) {
    const slug = plainText(heading)
      .toLowerCase()
      .replace(/[^\p{L}\p{M}\p{N} _-]/gu, '')
      .replaceAll(' ', '-');
    const earlier = uses.get(slug) ?? 0;
    uses.set(slug, earlier + 1);
    heading.attributes.id = earlier ? `${slug}-${earlier}` : slug;
  }
  return blocks;
}

export function isHeading(node: HelpNode): node is HelpElement {
  return typeof node !== 'string' && /^h\d$/.test(node.tag);
}

export function plainText(node: HelpNode): string {
  return typeof node === 'string' ? node : node.children.map(plainText).join('');
}

function toNodes(tokens: Token[]): HelpNode[] {
  const open = [element('root')];
  // The paragraphs of a tight list are hidden.
  for (const token of tokens.filter(({ hidden }) => !hidden)) {
    const { children, tag } = open[open.length - 1];
    const html = token.type === 'html_inline' ? token.content : '';
    if (token.nesting === 1 || html === '<kbd>') {
      const opened = element(token.tag || 'kbd', [], Object.fromEntries(token.attrs ?? []));
      children.push(opened);
      open.push(opened);
    } else if (token.nesting === -1 || (html === '</kbd>' && tag === 'kbd')) open.pop();
    else children.push(...leaves(token));
  }
  return open[0].children;
}

function leaves(token: Token): HelpNode[] {
  switch (token.type) {
    case 'inline':
      return toNodes(token.children ?? []);
    case 'softbreak':
      return [' '];
    case 'hardbreak':
    case 'hr':
      return [element(token.tag)];
    case 'code_inline':
      return [element('code', [token.content])];
    case 'fence':
    case 'code_block':
      return [element('pre', [token.content])];
    case 'image':
      return [element('img', [], { src: token.attrGet('src'), alt: token.content })];
    case 'html_block':
    case 'html_inline':
      return [token.content.replace(/<!--.*?-->/gs, '')];
    default:
      return [token.content];
  }
}
