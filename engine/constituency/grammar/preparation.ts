/**
 * Trees as a grammar sees them: bare categories, each unary chain in one step, and X-bar binarization, in which a
 * phrase of more than two children is built from the left through parts (`@NP`). `bracketsOf` undoes it. Function tags
 * come back through a classifier, and the app keeps traces and indices itself.
 */
import { categoryOf, type Bracket, type Span } from '../../corpus/brackets.ts';

export interface BinaryTree extends Span {
  kind: 'phrase' | 'part' | 'tag';
  name: string;
  /** The categories of the unary chain over it, outermost first. */
  above: string[];
  children: [] | [BinaryTree, BinaryTree];
}

/** The category of a phrase that is never shown: the one over a sentence with several roots. */
export const UNNAMED = '';

/** The brackets of a sentence of at least one word. */
export function binarize(tags: readonly string[], brackets: readonly Bracket[]): BinaryTree {
  let next = 0;
  const build = (category: string | null, { start, end }: Span): BinaryTree => {
    const children: BinaryTree[] = [];
    for (let at = start; at < end; at = children[children.length - 1].end) {
      const bracket = brackets[next];
      if (bracket?.start === at && bracket.end <= end)
        children.push(build(categoryOf(brackets[next++].label), bracket));
      else children.push({ kind: 'tag', name: tags[at], start: at, end: at + 1, above: [], children: [] });
    }
    const [only] = children;
    if (children.length === 1) return category === null ? only : { ...only, above: [category, ...only.above] };
    return children.reduce((left, right) => ({
      kind: right.end === end ? 'phrase' : 'part',
      name: category ?? UNNAMED,
      start,
      end: right.end,
      above: [],
      children: [left, right],
    }));
  };
  return build(null, { start: 0, end: tags.length });
}

/** Every node, each before its children. */
export function nodesOf(tree: BinaryTree): BinaryTree[] {
  const nodes: BinaryTree[] = [];
  const waiting = [tree];
  for (let node = waiting.pop(); node; node = waiting.pop()) {
    nodes.push(node);
    waiting.push(...node.children.toReversed());
  }
  return nodes;
}

export function bracketsOf(tree: BinaryTree): Bracket[] {
  return nodesOf(tree).flatMap(({ kind, name, above, start, end }) =>
    (kind === 'phrase' ? [...above, name] : above)
      .filter((label) => label !== UNNAMED)
      .map((label) => ({ start, end, label })),
  );
}

export function tagsOf(tree: BinaryTree): string[] {
  return nodesOf(tree).flatMap(({ kind, name }) => (kind === 'tag' ? name : []));
}
