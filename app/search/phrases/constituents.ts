import type { Constituent } from '../../api/search.ts';
import { listNodes, type PhraseNode } from '../../treebank/phrases/tree.ts';
import type { Word } from '../../treebank/sentence.ts';
import type { TreeNode } from './nodes.ts';

/** Undefined for a word or the anchor. */
export function describeConstituent(nodes: TreeNode[], id: number, words: Word[]): Constituent | undefined {
  const { source, label, parent, start, end } = nodes[id];
  if (!source || source.kind === 'word') return undefined;
  const below = new Set<PhraseNode | null>(listNodes([source]));
  const leaves = nodes.filter((node) => below.has(node.source)).sort((one, other) => one.first - other.first);
  const text = leaves.flatMap(({ source: leaf }) =>
    leaf?.kind === 'word' ? words[leaf.id - 1].form : leaf?.kind === 'empty' ? leaf.text : [],
  );
  const place = { start, end, text: text.join(' ') };
  if (source.kind === 'phrase') return { kind: 'phrase', label, ...place };
  return { kind: 'empty', label: source.text, holder: label || nodes[parent]?.label, ...place };
}
