/** Giving a node another parent. The words keep their order. */
import { childrenOf, replaceItem } from '../phrases/grafting.ts';
import { outlineOf, pathUp, type Item } from '../phrases/outline.ts';
import type { PhraseNode } from '../phrases/tree.ts';
import { isGraph } from '../phrases/working.ts';
import { closeSpan, pin, type PhraseDraft } from './phrase-draft.ts';
import { EditError } from './refusal.ts';

/**
 * Only TIGER and NEGRA trees have gaps. In others, all that lies between the node and its new parent comes along, and
 * a phrase that is left in the middle keeps its longer side.
 */
export function moveNode(draft: PhraseDraft, item: Item, target: Item): void {
  if (target.kind !== 'phrase') throw new EditError('Only a phrase can be a parent.');
  if (pathUp(target).includes(item)) throw new EditError('A phrase cannot go inside itself.');
  if (item.words.length > 0 && target.words.length === 0) throw new EditError(`${target.label} holds no words.`);
  if (item.parent !== target) {
    if (item.words.length === 0 || isGraph(draft.tree)) moveAlone(item, target);
    else if (pathUp(item).includes(target)) lift(item, target);
    else reachOut(target, item);
    draft.corrections.heads++;
  }
  pin(item);
  pin(target);
  if (item.words.length > 0) holdUnder(draft, item.node);
}

function moveAlone(item: Item, target: Item): void {
  const middle = ({ first, last }: Item): number => (first + last) / 2;
  const next = target.children.find((child) => middle(child) > middle(item));
  const siblings = childrenOf(target);
  const last = target.children[target.children.length - 1];
  const place = next ? siblings.indexOf(next.node) : siblings.indexOf(last.node) + 1;
  siblings.splice(place, 0, item.node);
  replaceItem(item);
}

function lift(item: Item, ancestor: Item): void {
  const path = pathUp(item);
  let rising = [item.node];
  for (const phrase of path.slice(1, path.indexOf(ancestor))) {
    const children = childrenOf(phrase);
    const [before, after] = [item.first - phrase.first, phrase.last - item.last];
    const [from, to] = [children.indexOf(rising[0]), children.indexOf(rising[rising.length - 1]) + 1];
    // Where no word follows or precedes, the empty elements on that side stay in the phrase.
    if (before >= after) rising = children.splice(from, after > 0 ? Infinity : to - from);
    else rising = children.splice(before > 0 ? 0 : from, before > 0 ? to : to - from);
    replaceItem(phrase, ...(before >= after ? [phrase.node, ...rising] : [...rising, phrase.node]));
  }
}

function reachOut(target: Item, item: Item): void {
  const rightward = item.first > target.last;
  const [left, right] = (rightward ? [target, item] : [item, target]).map(pathUp);
  const shared = left.filter((above) => right.includes(above)).length;
  const [leftPath, rightPath] = [left.slice(0, -shared), right.slice(0, -shared)];
  const siblings = ({ parent }: Item): Item[] => parent?.children ?? [];
  const place = (step: Item): number => siblings(step).indexOf(step);
  const [leftTop, rightTop] = [leftPath[leftPath.length - 1], rightPath[rightPath.length - 1]];
  const between = [
    ...leftPath.slice(0, -1).flatMap((step) => siblings(step).slice(place(step) + 1)),
    ...siblings(leftTop).slice(place(leftTop) + 1, place(rightTop)),
    ...rightPath
      .slice(0, -1)
      .reverse()
      .flatMap((step) => siblings(step).slice(0, place(step))),
  ];
  const moved = rightward ? [...between, item] : [item, ...between];
  for (const each of moved) replaceItem(each);
  childrenOf(target).splice(rightward ? Infinity : 0, 0, ...moved.map(({ node }) => node));
}

/** Pins say which phrases there are. That a node is the child of another takes closing every span between the two. */
function holdUnder(draft: PhraseDraft, node: PhraseNode): void {
  const items = outlineOf(draft.tree.top);
  const child = items.find((item) => item.node === node);
  const parent = child?.parent;
  if (!child || !parent || draft.pins.whole) return;
  // What held it under its former parent must not bind the model any longer.
  const former = draft.items.find((item) => item.node === node)?.parent ?? parent;
  draft.pins.dissolved = draft.pins.dissolved.filter(
    ({ start, end }) => start >= child.first || end < child.last || start + 1 < former.first || end > former.last,
  );
  for (let first = parent.first; first <= child.first; first++)
    for (let last = child.last; last <= parent.last; last++) {
      const words = last - first + 1;
      if (words > child.words.length && words < parent.words.length) closeSpan(draft, { start: first - 1, end: last });
    }
}
