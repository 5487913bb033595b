/** The words that a mark can be attached to, with their features. Stored models depend on these. */
import { ROOT } from '../../corpus/corpus.ts';
import { isPunctuation } from '../../corpus/punctuation.ts';
import { Conjunctions, hashText } from '../../features/hashing.ts';
import { Memo } from '../../features/memo.ts';
import { hasDependent, type Tree } from './tree.ts';

export interface Site {
  head: number;
  /** Whether the rule picks it. */
  ruled: boolean;
  features: number[];
  /** The words whose heads must be right for the mark's place in the tree to be what it seems. */
  restsOn(): number[];
}

const MOST_SITES_ON_A_SIDE = 8;

const markKinds = new Memo((form: string) => ({
  quote: /^["']$/.test(form),
  opening: /^[\p{Ps}\p{Pi}¿¡]/u.test(form),
  closing: /^[\p{Pe}\p{Pf}]/u.test(form),
}));

/** The nearest word on one side of a mark, and its heads up to the root. */
function ancestry({ tokens }: Tree, mark: number, step: number, isWord: (position: number) => boolean): number[] {
  const path = [];
  let word = mark + step;
  while (word >= 0 && word < tokens.length && !isWord(word)) word += step;
  for (; word >= 0 && word < tokens.length; word = tokens[word].head) path.push(word);
  return path;
}

export function sitesFor(tree: Tree, mark: number, isWord: (position: number) => boolean): Site[] {
  const { tokens } = tree;
  const left = ancestry(tree, mark, -1, isWord);
  const right = ancestry(tree, mark, 1, isWord);
  const atEdge = right.length === 0 ? 1 : left.length === 0 ? 2 : 0;
  let top = atEdge ? (left.length ? left : right).pop() : undefined;
  while (left.length && left.at(-1) === right.at(-1)) [top] = [left.pop(), right.pop()];
  if (top === undefined) return [];
  const [shared, before, after] = [top, left.at(-1), right.at(-1)];

  const { form } = tokens[mark];
  const { quote, opening, closing } = markKinds.get(form);
  const quotesBefore = quote ? tokens.slice(0, mark).filter((token) => token.form === form).length : 0;
  const opens = opening || (quote && quotesBefore % 2 === 0);
  const closes = closing || quotesBefore % 2 === 1;
  const enclosed = opens
    ? right.findLast((head) => isPartner(tree, beyondPhrase(tree, head, 1), 'closing'))
    : closes
      ? left.findLast((head) => isPartner(tree, beyondPhrase(tree, head, -1), 'opening'))
      : undefined;
  const ruled =
    enclosed ??
    (atEdge && !opens && !closes
      ? shared
      : ((opens ? after : closes ? before : shared < mark ? after : before) ?? shared));

  const kind = (hashText(form) + Number(closes)) | 0;
  const previous = neighbourAt(tree, mark - 1);
  const next = neighbourAt(tree, mark + 1);
  const site = (head: number, branch: number, depth: number): Site => {
    const place = 3 * Math.min(2, depth) + branch + 9 * Number(shared < mark) + 18 * atEdge;
    const outside = beyondPhrase(tree, head, branch === 1 ? -1 : 1);
    const partner = outside < 0 ? 0 : isPunctuation(tokens[outside]) ? hashText(tokens[outside].form) : 1;
    const tag = tagAt(tree, head);
    const { hashes } = new Conjunctions()
      .add(Number(head === ruled))
      .add(Number(head === ruled), kind)
      .add(place)
      .add(place, kind)
      .add(place, kind, tag)
      .add(place, kind, partner)
      .add(branch, kind, partner)
      .add(place, kind, previous)
      .add(place, kind, next)
      .add(place, kind, tagAt(tree, before), tagAt(tree, after))
      .add(place, kind, tag, tagAt(tree, tokens[head].head))
      .add(place, kind, Number(hasDependent(tree, head, 'CCONJ')), Number(hasDependent(tree, head, 'SCONJ')))
      .add(branch, kind, Math.min(3, Math.abs(head - mark)));
    const restsOn = (): number[] =>
      atEdge && branch === 0 ? [head] : [head, ...[[], left, right][branch], before ?? head, after ?? head];
    return { head, ruled: head === ruled, features: hashes, restsOn };
  };
  const sites = [site(shared, 0, 0)];
  for (let branch = 1; branch <= 2; branch++) {
    const path = branch === 1 ? left : right;
    for (let depth = 0; depth < Math.min(MOST_SITES_ON_A_SIDE, path.length); depth++)
      sites.push(site(path[path.length - 1 - depth], branch, depth));
  }
  return sites;
}

function tagAt({ tokens }: Tree, word = ROOT): number {
  return word < 0 ? 0 : hashText(tokens[word].upos);
}

function neighbourAt({ tokens }: Tree, position: number): number {
  if (position < 0 || position >= tokens.length) return 0;
  return hashText(isPunctuation(tokens[position]) ? tokens[position].form : tokens[position].upos);
}

function isPartner({ tokens }: Tree, position: number, wanted: 'opening' | 'closing'): boolean {
  const kind = position >= 0 && markKinds.get(tokens[position].form);
  return kind && (kind[wanted] || kind.quote);
}

/** The position just beyond a word's phrase on one side, or -1 where the sentence ends there. */
function beyondPhrase({ dependents }: Tree, head: number, step: number): number {
  let edge = head;
  while (dependents[edge].length) {
    const outermost = dependents[edge][step < 0 ? 0 : dependents[edge].length - 1];
    if ((outermost - edge) * step < 0) break;
    edge = outermost;
  }
  return edge + step < dependents.length ? edge + step : -1;
}
