// A phrase tree as queries see it. Its nodes are numbered: the anchor is 0, a word has its id, and the phrases and
// empty elements follow in preorder. As in CorpusSearch, ID and CODE nodes and unlabelled brackets are no nodes.
import { holdsNoWords } from '../../formats/brackets/leaves.ts';
import type { PhraseNode, PhraseTree } from '../../treebank/phrases/tree.ts';

export const NO_PARENT = -1;

/** The Penn Treebank's tag of an empty element. */
const EMPTY_TAG = '-NONE-';

export interface TreeNode {
  /** Null for the anchor, and for a word that is in no tree. */
  source: PhraseNode | null;
  /** Of a phrase, or the tag of an empty element. A word's tag is in its sentence. */
  label: string;
  parent: number;
  /** It reaches from after `start` words to after `end` words, with or without gaps. */
  start: number;
  end: number;
  /** Its first and last leaf, where empty elements count too. */
  first: number;
  last: number;
}

export function numberNodes(tree: Pick<PhraseTree, 'roots'> | null, words: number): TreeNode[] {
  const nodes = Array.from({ length: words + 1 }, (_, id) => leafAt(id - 1, id));
  let passed = 0;

  function visit(source: PhraseNode, parent: number, label = ''): void {
    if (source.kind === 'word') {
      Object.assign(nodes[(passed = source.id)], { source, parent });
      return;
    }
    const children = source.kind === 'phrase' ? source.children : [];
    if (source.kind === 'phrase') {
      if (source.label === EMPTY_TAG || source.label === '')
        return children.forEach((child) => visit(child, parent, source.label));
      if (holdsNoWords(source.label)) return;
      label = source.label;
    }
    const id = nodes.push(Object.assign(leafAt(passed, passed), { source, parent, label })) - 1;
    for (const child of children) visit(child, id);
  }

  for (const root of tree?.roots ?? []) visit(root, NO_PARENT);
  const parents = new Set(nodes.map(({ parent }) => parent));
  const leaves = nodes.filter((_, id) => !parents.has(id));
  leaves.sort((one, other) => one.end - other.end || one.start - other.start);
  for (const [place, leaf] of leaves.entries()) {
    leaf.first = leaf.last = place;
    for (let above = nodes[leaf.parent]; above; above = nodes[above.parent]) {
      if (above.first < 0) [above.first, above.start] = [place, leaf.start];
      [above.last, above.end] = [place, leaf.end];
    }
  }
  return nodes;
}

function leafAt(start: number, end: number): TreeNode {
  return { source: null, label: '', parent: NO_PARENT, start, end, first: -1, last: -1 };
}
