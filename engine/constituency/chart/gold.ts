import type { GrammarIndex, RuleShape } from '../grammar/grammar.ts';
import { nodesOf, type BinaryTree } from '../grammar/preparation.ts';
import { entriesAt, tagOf, type Reading } from '../words/reading.ts';
import { ForestBuilder, itemKey, NO_ITEM, type Forest } from './forest.ts';

/** The forest of just this tree, which must be one that the grammar was read from. */
export function goldForest(tree: BinaryTree, reading: Reading, index: GrammarIndex): Forest {
  const builder = new ForestBuilder();
  const items = new Map<BinaryTree | undefined, number>();
  const nodes = nodesOf(tree);
  for (const node of nodes.filter(({ kind }) => kind === 'tag')) {
    const tag = index.symbol(node);
    const [entry] = entriesAt(reading, node.start).filter((candidate) => tagOf(reading, candidate) === tag);
    items.set(node, builder.addLeaf(itemKey(tag, node.start, node.end), entry));
  }
  const add = (node: BinaryTree, shape: RuleShape, left?: BinaryTree, right = node): void => {
    builder.addEdge(index.rule(shape), items.get(left) ?? NO_ITEM, items.get(right) ?? NO_ITEM);
    items.set(node, builder.addItem(itemKey(shape.parent, node.start, node.end)));
  };
  for (const node of nodes.toReversed()) {
    if (node.children.length) add(node, index.binaryShape(node), ...node.children);
    if (node.above.length) add(node, index.unaryShape(node));
  }
  add(tree, index.startShape(tree));
  return builder.build();
}
