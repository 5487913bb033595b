import { isLabelPart, labelPart } from '../features.ts';
import { declaredKind, takeTreeRelation, type NodeKind, type TreeRelation } from './phrases.ts';
import { QueryError, type Scanner, type Token } from './scanner.ts';
import { DISTANCE_START, PROPERTY_START, readFeatureName, readTerm, type Term } from './terms.ts';
import { isAbsent, isPresent, readOptionalTest, readTest, readValue, type ValueTest } from './values.ts';

export type Operator = '=' | '<>' | '<' | '<=' | '>' | '>=';

interface FeatureTest {
  name: Token;
  test: ValueTest;
}

export type Clause =
  /** Only a node of the phrase tree is declared `as` something. */
  | { kind: 'node'; node: Token; as: NodeKind | null; alternatives: FeatureTest[][] }
  /** A null end is `*`. */
  | { kind: 'edge'; name: Token | null; head: Token | null; dependent: Token | null; label: ValueTest | null }
  | { kind: 'dominates' | 'adjoins' | 'precedes' | 'crosses'; first: Token; second: Token }
  | { kind: 'tree'; relation: TreeRelation; first: Token; second: Token }
  | { kind: 'test'; term: Term; test: ValueTest }
  | { kind: 'compare'; left: Term; operator: Operator; right: Term | string };

const RELATIONS = [
  ['->>', 'dominates'],
  ['><', 'crosses'],
  ['<<', 'precedes'],
  ['>>', 'precedes'],
  ['<', 'adjoins'],
  ['>', 'adjoins'],
] as const;

export function readClause(scanner: Scanner): Clause {
  if (scanner.take('!')) return { kind: 'test', term: readTerm(scanner), test: isAbsent };
  if (scanner.peek(PROPERTY_START) || scanner.peek(DISTANCE_START)) return readConstraint(scanner);
  if (scanner.take('*')) return readEdge(scanner, null, null);
  const first = scanner.name('a clause, such as X [upos=VERB] or X -[nsubj]-> Y');
  if (scanner.take(':')) return readEdge(scanner, first, scanner.name());
  if (scanner.peek('[')) return readNode(scanner, first, null);
  const relation = takeTreeRelation(scanner);
  if (relation) return { kind: 'tree', relation, first, second: scanner.name() };
  const declared = declaredKind(first, scanner);
  if (declared) return readNode(scanner, scanner.name(), declared);
  for (const [sign, kind] of RELATIONS) {
    if (!scanner.take(sign)) continue;
    const second = scanner.name();
    return /^>+$/.test(sign) ? { kind, first: second, second: first } : { kind, first, second };
  }
  if (!scanner.peek(/->|-\[/y))
    scanner.fail(`“[”, “->”, “-[”, “<”, “<<” or a relation such as idoms after ${first.text}`);
  return readEdge(scanner, null, first);
}

/** In `global { … }`, `is_tree` stands for `global.is_tree` and `text` for `meta.text`. */
export function readGlobalClause(scanner: Scanner): Clause {
  const absent = scanner.take('!');
  const name = readFeatureName(scanner);
  const owner = { text: name.text.startsWith('is_') ? 'global' : 'meta', start: name.start };
  return { kind: 'test', term: { kind: 'property', owner, name }, test: absent ? isAbsent : readOptionalTest(scanner) };
}

function readConstraint(scanner: Scanner): Clause {
  const left = readTerm(scanner);
  const operator = scanner.take(/<>|<=|>=|[=<>]/y)?.text as Operator | undefined;
  if (!operator) return left.kind === 'property' ? { kind: 'test', term: left, test: isPresent } : scanner.fail('“=”');
  if (scanner.peek(PROPERTY_START) || scanner.peek(DISTANCE_START))
    return { kind: 'compare', left, operator, right: readTerm(scanner) };
  if (operator === '=' || operator === '<>')
    return { kind: 'test', term: left, test: readTest(scanner, operator === '<>') };
  if (!scanner.peek(/-?\d/y)) scanner.fail('a number');
  return { kind: 'compare', left, operator, right: readValue(scanner) };
}

function readNode(scanner: Scanner, node: Token, as: NodeKind | null): Clause {
  return {
    kind: 'node',
    node,
    as,
    alternatives: scanner.peek('[') ? scanner.list('|', () => readTests(scanner)) : [[]],
  };
}

function readTests(scanner: Scanner): FeatureTest[] {
  scanner.expect('[');
  return scanner.take(']') ? [] : readTestsUpTo(']', scanner);
}

function readTestsUpTo(closing: string, scanner: Scanner): FeatureTest[] {
  const tests = scanner.list(',', () => {
    const absent = scanner.take('!');
    return { name: readFeatureName(scanner), test: absent ? isAbsent : readOptionalTest(scanner) };
  });
  scanner.expect(closing, `“,” or “${closing}”`);
  return tests;
}

function readEdge(scanner: Scanner, name: Token | null, head: Token | null): Clause {
  const label = scanner.expect(/->|-\[/y, '“->” or “-[”').text === '->' ? null : readLabelTest(scanner);
  const open = head && !name && scanner.take('*');
  return { kind: 'edge', name, head, dependent: open ? null : scanner.name(), label };
}

function readLabelTest(scanner: Scanner): ValueTest {
  if (!scanner.peek(/!|\w+\s*(?:=|<>)/y)) {
    const test = readTest(scanner, scanner.take('^') !== null);
    scanner.expect(']->', '“|” or “]->”');
    return test;
  }
  const tests = readTestsUpTo(']->', scanner);
  for (const { name } of tests)
    if (!isLabelPart(name.text))
      throw new QueryError(`A label has the parts 1, 2 and deep, but no “${name.text}”.`, name);
  return (label) => tests.every(({ name, test }) => test(labelPart(label ?? '', name.text)));
}
