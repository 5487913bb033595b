/** Finding one's way in a phrase tree. `items` are its outline, with the top first. */
import { bareLabel } from '../../../app/treebank/phrases/labels.ts';
import {
  inOrder,
  isBracket,
  leavesOf,
  pathUp,
  type Item,
  type NodeName,
} from '../../../app/treebank/phrases/outline.ts';

export type Step = 1 | -1;

/** The node that a name means now, after an edit or a re-parse has changed its label or its words. */
export function closest(items: Item[], name: NodeName): Item | undefined {
  const distance = ({ first, last, label, rank }: Item): number =>
    8 * (Math.abs(first - name.first) + Math.abs(last - name.last)) +
    4 * Number(bareLabel(label) !== bareLabel(name.label)) +
    2 * Number(label !== name.label) +
    Number(rank !== name.rank);
  const alike = items.slice(1).filter(({ kind }) => kind === name.kind);
  return alike.sort((one, other) => distance(one) - distance(other)).at(0);
}

export function sibling(item: Item, step: Step): Item | undefined {
  const siblings = inOrder(item.parent?.children ?? []);
  return siblings[siblings.indexOf(item) + step];
}

/** From a leaf, the next leaf. From a phrase, its sister, or else that of the nearest ancestor that has one. */
export function neighbour(items: Item[], item: Item, step: Step): Item {
  if (item.kind === 'phrase') return pathUp(item).flatMap((each) => sibling(each, step) ?? [])[0] ?? item;
  const leaves = leavesOf(items);
  return leaves[leaves.indexOf(item) + step] ?? item;
}

/** The parents that the keys 1, 2 and 3 give a node: the phrase before it, its grandparent and the phrase after it. */
export function nearParents(item: Item): (Item | undefined)[] {
  const beside = (step: Step): Item | undefined => {
    let other = sibling(item, step);
    while (other && other.words.length === 0) other = sibling(other, step);
    return other && isBracket(other) ? other : undefined;
  };
  return [beside(-1), item.parent?.parent ?? undefined, beside(1)];
}

/** What may be picked as a node's parent, or to share its index, in the order in which it is drawn. */
export function choicesFor(items: Item[], item: Item, wanted: 'parent' | 'index'): Item[] {
  const isChoice = (other: Item): boolean =>
    wanted === 'index' ? other.kind !== 'word' : isBracket(other) && !pathUp(other).includes(item);
  return items
    .slice(1)
    .filter(isChoice)
    .sort((one, other) => one.first + one.last - other.first - other.last);
}
