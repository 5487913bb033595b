/**
 * The paper's preparation of a treebank (Cherry and Quirk 2008, §4): a chain of unary rules becomes one symbol, every
 * symbol names its parent, and a phrase is built from its head outwards, in parts that remember one sibling.
 */
import { categoryOf, type Bracket } from '../../corpus/brackets.ts';
import { count, tallyOf, totalOf, type Tally } from '../tally.ts';
import type { GrammarSymbol } from './grammar.ts';

export interface TaggedTree {
  tags: string[];
  brackets: Bracket[];
}

/** Has two children, or none. */
export interface BinaryNode extends GrammarSymbol {
  /** Its name without the parent. */
  family: string;
  children: BinaryNode[];
}

/** Has several children, or a tag. */
interface Chain {
  labels: string[];
  tag: string | null;
  children: Chain[];
}

/** Above 1, so that a rare child does not become the head by never being seen elsewhere. */
const COMMONNESS = 1.25;

const nameOf = ({ labels, tag }: Chain): string => [...labels, ...(tag === null ? [] : [tag])].join('+');
const outermost = ({ labels, tag }: Chain): string => labels[0] ?? tag ?? '';
const innermost = ({ labels }: Chain): string => labels.at(-1) ?? '';

export function markovize(trees: TaggedTree[]): BinaryNode[] {
  const chains = trees.map(collapse);
  const headOf = headFinder(chains);
  const binarize = (chain: Chain, parent: string): BinaryNode => {
    const { labels, tag } = chain;
    const own = { name: nameOf(chain) + (parent && `^${parent}`), family: nameOf(chain), labels, tag };
    if (tag !== null) return { ...own, children: [] };
    const children = chain.children.map((child) => binarize(child, innermost(chain)));
    const head = headOf(chain);
    const order = [...children.keys()];
    let node = children[head];
    for (const index of [...order.slice(head + 1), ...order.slice(0, head).reverse()]) {
      const sibling = outermost(chain.children[index]);
      const family = `@${innermost(chain)}${index > head ? `[…${sibling}]` : `[${sibling}…]`}`;
      const pair = index > head ? [node, children[index]] : [children[index], node];
      node = { name: family, family, labels: [], tag: null, children: pair };
    }
    return { ...own, children: node.children };
  };
  return chains.map((chain) => binarize(chain, ''));
}

function collapse({ tags, brackets }: TaggedTree): Chain {
  let next = 0;
  const build = (labels: string[], start: number, end: number): Chain => {
    const children: Chain[] = [];
    for (let word = start; word < end;) {
      const bracket = brackets[next]?.start === word ? brackets[next++] : null;
      children.push(
        bracket ? build([categoryOf(bracket.label)], word, bracket.end) : { labels: [], tag: tags[word], children: [] },
      );
      word = bracket?.end ?? word + 1;
    }
    return children.length > 1
      ? { labels, tag: null, children }
      : { ...children[0], labels: [...labels, ...children[0].labels] };
  };
  return build([], 0, tags.length);
}

/** Needs no rules, so it serves any treebank: the head is the child that is most bound to this kind of phrase. */
function headFinder(trees: Chain[]): (phrase: Chain) => number {
  const parents = new Map<string, Tally<string>>();
  const visit = (phrase: Chain): void => {
    for (const child of phrase.children) {
      count(tallyOf(parents, outermost(child)), innermost(phrase));
      visit(child);
    }
  };
  trees.forEach(visit);
  return (phrase) => {
    const bonds = phrase.children.map((child) => {
      const tally = tallyOf(parents, outermost(child));
      const uses = tally.get(innermost(phrase)) ?? 0;
      return uses ** COMMONNESS / totalOf(tally);
    });
    return bonds.lastIndexOf(Math.max(...bonds));
  };
}
