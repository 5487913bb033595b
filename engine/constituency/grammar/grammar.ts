/**
 * The X-bar grammar: the symbols and rules of the prepared trees, with their counts.
 *
 * Symbols come in the order phrases, glue, parts, tags, start. Rules come in the order binary, unary, start. The glue
 * is in no tree. Any phrase may be two pieces of glue, and glue may be anything, at a cost so high that it is only paid
 * where the sentence, or what was pinned in it, has no other parse.
 */
import { z } from 'zod';
import { nodesOf, UNNAMED, type BinaryTree } from './preparation.ts';

const KINDS = ['phrase', 'glue', 'part', 'tag', 'start'] as const;
/** The left child of a unary rule. */
export const NO_CHILD = -1;
/** Forests hold a symbol in 16 bits. */
export const MOST_SYMBOLS = 20_000;

const name = z.string().regex(/^[^\t\r\n]*$/);
const symbolSchema = z
  .object({ kind: z.enum(KINDS), name, count: z.number().min(0) })
  .refine((symbol) => symbol.kind !== 'tag' || symbol.name !== '');
const ruleSchema = z.object({
  parent: z.int().min(0),
  left: z.int().min(NO_CHILD),
  right: z.int().min(0),
  /** The categories that a unary chain passes through. */
  between: z.array(name),
  count: z.number().min(0),
  /** A count that no tree gave. */
  imagined: z.number().min(0),
});
export type GrammarSymbol = z.infer<typeof symbolSchema>;
export type Rule = z.infer<typeof ruleSchema>;
export type RuleShape = Omit<Rule, 'count' | 'imagined'>;

export const grammarSchema = z
  .object({ symbols: z.array(symbolSchema).max(MOST_SYMBOLS), rules: z.array(ruleSchema) })
  .refine(isWellFormed);

export interface Grammar {
  symbols: GrammarSymbol[];
  rules: Rule[];
}

/** How often a phrase is imagined to be made of glue. */
const GLUED = 1e-4;

const symbolKey = (kind: string, symbol: string): string => `${kind} ${symbol}`;
const ruleKey = ({ parent, left, right, between }: RuleShape): string =>
  `${parent} ${left} ${right} ${between.join(' ')}`;

export function extractGrammar(trees: BinaryTree[]): Grammar {
  const symbols = countSymbols(trees);
  const index = new GrammarIndex({ symbols, rules: [] });
  const rules = new Map<string, Rule>();
  const add = (shape: RuleShape, count: number, imagined: number): void => {
    const key = ruleKey(shape);
    const rule = rules.get(key) ?? { ...shape, count: 0, imagined };
    rule.count += count;
    rules.set(key, rule);
  };
  for (const tree of trees) {
    add(index.startShape(tree), 1, 0);
    for (const node of nodesOf(tree)) {
      if (node.children.length) add(index.binaryShape(node), 1, 0);
      if (node.above.length) add(index.unaryShape(node), 1, 0);
    }
  }
  const glue = symbols.findIndex(({ kind }) => kind === 'glue');
  const total = symbols.reduce((sum, { count }) => sum + count, 0);
  for (const [symbol, { kind, count }] of symbols.entries()) {
    const unary = { left: NO_CHILD, right: symbol, between: [] };
    if (kind === 'phrase' || kind === 'glue') {
      add({ parent: symbol, left: glue, right: glue, between: [] }, 0, kind === 'glue' ? 0.1 : GLUED);
      add({ ...unary, parent: symbols.length - 1 }, 0, kind === 'glue' ? GLUED ** 2 : GLUED);
    }
    if (kind === 'phrase' || kind === 'tag') add({ ...unary, parent: glue }, 0, count / total);
  }
  const rank = (rule: Rule): number => rankOf(rule, symbols);
  const order = (one: Rule, other: Rule): number =>
    rank(one) - rank(other) || one.parent - other.parent || one.left - other.left || one.right - other.right;
  return { symbols, rules: [...rules.values()].sort(order) };
}

function rankOf({ parent, left }: Rule, symbols: GrammarSymbol[]): number {
  return left !== NO_CHILD ? 0 : parent < symbols.length - 1 ? 1 : 2;
}

function countSymbols(trees: BinaryTree[]): GrammarSymbol[] {
  const symbols = new Map<string, GrammarSymbol>();
  const add = (kind: GrammarSymbol['kind'], symbol: string, count: number): void => {
    const known = symbols.get(symbolKey(kind, symbol)) ?? { kind, name: symbol, count: 0 };
    known.count += count;
    symbols.set(symbolKey(kind, symbol), known);
  };
  add('glue', UNNAMED, 0);
  add('start', UNNAMED, trees.length);
  for (const tree of trees) {
    for (const { kind, name: symbol, above } of nodesOf(tree)) {
      add(kind, symbol, 1);
      if (above.length) add('phrase', above[0], 1);
    }
  }
  return [...symbols.values()].sort(
    (one, other) => KINDS.indexOf(one.kind) - KINDS.indexOf(other.kind) || other.count - one.count,
  );
}

/** Each rule's relative frequency among its parent's rules. */
export function ruleProbabilities({ symbols, rules }: Grammar): Float64Array {
  const totals = new Float64Array(symbols.length);
  for (const { parent, count, imagined } of rules) totals[parent] += count + imagined;
  return Float64Array.from(rules, ({ parent, count, imagined }) => (count + imagined) / totals[parent]);
}

/** The categories that a unary rule puts over its child, outermost first. */
export function chainOf({ symbols }: Grammar, { parent, between }: Rule): string[] {
  return symbols[parent].kind === 'phrase' ? [symbols[parent].name, ...between] : between;
}

/** Finds the symbols and rules of prepared trees; -1 for one that the grammar lacks. */
export class GrammarIndex {
  readonly #symbols: Map<string, number>;
  readonly #rules: Map<string, number>;

  constructor({ symbols, rules }: Grammar) {
    this.#symbols = new Map(symbols.map((symbol, index) => [symbolKey(symbol.kind, symbol.name), index]));
    this.#rules = new Map(rules.map((rule, index) => [ruleKey(rule), index]));
  }

  symbol({ kind, name: symbol }: Pick<GrammarSymbol, 'kind' | 'name'>): number {
    return this.#symbols.get(symbolKey(kind, symbol)) ?? -1;
  }

  /** The symbol that a node shows to its parent. */
  top(node: BinaryTree): number {
    return this.symbol(node.above.length ? { kind: 'phrase', name: node.above[0] } : node);
  }

  rule(shape: RuleShape): number {
    return this.#rules.get(ruleKey(shape)) ?? -1;
  }

  binaryShape(node: BinaryTree): RuleShape {
    const [left, right] = node.children.map((child) => this.top(child));
    return { parent: this.symbol(node), left, right, between: [] };
  }

  unaryShape(node: BinaryTree): RuleShape {
    return { parent: this.top(node), left: NO_CHILD, right: this.symbol(node), between: node.above.slice(1) };
  }

  startShape(root: BinaryTree): RuleShape {
    return { parent: this.#symbols.size - 1, left: NO_CHILD, right: this.top(root), between: [] };
  }
}

/** All that the charts rely on, since their kernels check nothing. */
function isWellFormed({ symbols, rules }: Grammar): boolean {
  const ranks = symbols.map(({ kind }) => KINDS.indexOf(kind));
  const start = symbols.length - 1;
  const isSorted = (numbers: number[]): boolean => numbers.every((number, at) => at === 0 || numbers[at - 1] <= number);
  const fits = ({ parent, left, right, count, imagined }: Rule): boolean =>
    Math.max(left, right) < start &&
    count + imagined > 0 &&
    (parent === start ? left === NO_CHILD : ranks[parent] <= KINDS.indexOf(left === NO_CHILD ? 'glue' : 'part'));
  return (
    isSorted(ranks) &&
    ranks.indexOf(KINDS.indexOf('start')) === start &&
    symbols.some(({ kind }) => kind === 'tag') &&
    rules.every(fits) &&
    isSorted(rules.map((rule) => rankOf(rule, symbols)))
  );
}
