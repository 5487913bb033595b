/** The few ways in which the shape of a working tree changes. */
import { isPunctuation } from '../sentence.ts';
import type { Item } from './outline.ts';
import type { Phrase, PhraseNode } from './tree.ts';
import { isPhrase } from './working.ts';

/** What a new phrase over some words would hold, and where it would stand. */
export interface Site {
  host: Item;
  /** In their order. */
  members: Item[];
  /** The phrases that would lose words to it. */
  crossed: Item[];
}

export function childrenOf(item: Item | null): PhraseNode[] {
  return item && isPhrase(item.node) ? item.node.children : [];
}

/** Puts these nodes where the item is. */
export function replaceItem({ parent, node }: Item, ...nodes: PhraseNode[]): void {
  const siblings = childrenOf(parent);
  siblings.splice(siblings.indexOf(node), 1, ...nodes);
}

/**
 * `depth` counts the phrases on just these words that are to stay above the new one. With `loosePunctuation`, marks
 * that hang high in the tree stay there, and do not pull the new phrase up to them.
 */
export function findSite(top: Item, first: number, last: number, depth: number, loosePunctuation: boolean): Site {
  let wanted = top.words.slice(first - 1, last);
  let [host, above] = [top, depth];
  for (;;) {
    const marks = loosePunctuation ? host.children.filter(isMark).map((mark) => mark.first) : [];
    const solid = wanted.filter((id) => !marks.includes(id));
    const child = host.children.find(({ kind, words }) => kind === 'phrase' && words.includes(solid[0]));
    if (!child || solid.some((id) => !child.words.includes(id))) break;
    if (child.words.length === solid.length && (solid.length < wanted.length || above-- <= 0)) break;
    [host, wanted] = [child, solid];
  }
  const site: Site = { host, members: [], crossed: [] };
  gather(site, host, first, last);
  site.members.sort((one, other) => one.first + one.last - other.first - other.last);
  return site;
}

function isMark({ node }: Item): boolean {
  return node.kind === 'word' && isPunctuation(node.form.replaceAll('`', "'"));
}

function gather(site: Site, item: Item, first: number, last: number): void {
  for (const child of item.children) {
    const isInside =
      child.words.length > 0 ? first <= child.first && child.last <= last : first < child.first && child.last < last;
    if (isInside) site.members.push(child);
    else if (child.words.some((id) => first <= id && id <= last)) {
      site.crossed.push(child);
      gather(site, child, first, last);
    }
  }
}

/** The outline stays true, ranks apart, if no phrase is crossed. */
export function enclose({ host, members }: Site, label: string): Item & { node: Phrase } {
  const phrase: Phrase = { kind: 'phrase', label, children: members.map(({ node }) => node) };
  const siblings = childrenOf(host);
  const words = members.flatMap((member) => member.words).sort((one, other) => one - other);
  const [start] = words;
  const before = host.children.findLast((child) => !members.includes(child) && child.first <= start);
  const [own] = members.filter(({ parent }) => parent === host);
  const place = own ? siblings.indexOf(own.node) : before ? siblings.indexOf(before.node) + 1 : 0;
  siblings.splice(place, 0, phrase);
  for (const member of members) replaceItem(member);

  const name = { kind: 'phrase', label, first: start, last: words[words.length - 1], rank: 0 } as const;
  const item = { ...name, node: phrase, parent: host, children: members, words };
  for (const member of members) member.parent = item;
  host.children = [...host.children.filter(({ parent }) => parent === host), item];
  host.children.sort((one, other) => siblings.indexOf(one.node) - siblings.indexOf(other.node));
  return item;
}

/** Puts the children of the phrases that fail the test in their place. */
export function keepPhrases(phrase: Phrase, keeps: (phrase: Phrase) => boolean): void {
  const kept: PhraseNode[] = [];
  for (const child of phrase.children) {
    if (isPhrase(child)) keepPhrases(child, keeps);
    kept.push(...(!isPhrase(child) || keeps(child) ? [child] : child.children));
  }
  phrase.children = kept;
}
