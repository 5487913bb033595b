/** Sending the edits of a phrase tree, and selecting what each leads to. */
import { EditError, type Edit } from '../../../app/treebank/edits.ts';
import { isSuggested, nameOf, type Item, type NodeName } from '../../../app/treebank/phrases/outline.ts';
import { text } from '../../strings/phrases.ts';
import { useSentence } from '../sentence.ts';
import { closest, nearParents } from './navigation.ts';
import { itemsOf, useSelection, type Box } from './selection.ts';

/** `make` is given the selected node as the edits before this one leave it: with the same words, or it is refused. */
export function editSelected(make: (node: NodeName, item: Item | undefined) => Edit): void {
  const { name } = useSelection();
  if (!name) return;
  void useSentence().edit(({ analysis }) => {
    const item = closest(itemsOf(analysis), name);
    return item?.first === name.first && item.last === name.last ? make(nameOf(item), item) : make(name, undefined);
  });
}

export function moveSelected(parent: Item): void {
  useSelection().gesture = { kind: 'idle' };
  editSelected((node) => ({ kind: 'move-node', node, parent: parent.parent && nameOf(parent) }));
}

/** The parent is found in its turn, so that two quick presses move the node two steps. */
export function moveNear(rank: number): void {
  editSelected((node, item) => {
    const parent = item && nearParents(item)[rank];
    if (!parent) throw new EditError(text.noNearParent[rank]);
    return { kind: 'move-node', node, parent: parent.parent && nameOf(parent) };
  });
}

/** Ends a picking. To pick the node itself for an index takes its index away. */
export function pick(wanted: 'parent' | 'index', other: Item): void {
  if (wanted === 'parent') return moveSelected(other);
  const selection = useSelection();
  const isSelf = other === selection.item;
  selection.gesture = { kind: 'idle' };
  editSelected((node) => ({ kind: 'coindex', node, other: isSelf ? null : nameOf(other) }));
}

export function togglePin(): void {
  const sentence = useSentence();
  editSelected((node, item) => {
    const tagPinned = sentence.view?.analysis.phrases?.tags[node.first - 1];
    return { kind: 'pin-node', node, pinned: node.kind === 'word' ? !tagPinned : !item || isSuggested(item) };
  });
}

/** What she has typed into a box. */
export function enter(box: Box, typed: string): void {
  const selection = useSelection();
  const { name, range } = selection;
  if (!name) return;
  const { first, last } = range ?? name;
  switch (box) {
    case 'bracket':
      if (name.kind === 'word') void useSentence().edit({ kind: 'bracket', first, last, label: typed });
      else editSelected((node) => ({ kind: 'wrap', node, label: typed }));
      return selection.select({ kind: 'phrase', label: typed, first, last, rank: 0 });
    case 'relabel':
      editSelected((node) => ({ kind: 'relabel', node, label: typed }));
      return selection.select({ ...name, label: typed });
    case 'function':
      return editSelected((node) => ({ kind: 'function-tag', node, tag: typed }));
    case 'tag':
      return void useSentence().edit({ kind: 'part-of-speech', word: name.first, tag: typed });
    case 'empty':
      editSelected((node) => ({ kind: 'change-empty', node, text: typed }));
      return selection.select({ ...name, label: typed });
    default: {
      const side = box === 'empty-before' ? 'before' : 'after';
      const after = side === 'before' ? name.first - 1 : name.last;
      editSelected((node) => ({ kind: 'add-empty', node, side, text: typed }));
      return selection.select({ kind: 'empty', label: typed, first: after + 1, last: after, rank: 0 });
    }
  }
}
