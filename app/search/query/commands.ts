import { QueryError, type Scanner, type Token } from './scanner.ts';
import { PROPERTY_START, readProperty, type Property } from './terms.ts';
import { readValue } from './values.ts';

interface Arc {
  head: Token;
  dependent: Token;
  label: string | null;
}

/** Text, or a property of which `slice` keeps a part. */
export type Piece = string | (Property & { slice: (number | undefined)[] });

export type Command =
  /** With no pieces, it deletes the feature. */
  | { kind: 'set'; target: Property; pieces: Piece[] }
  | { kind: 'add_function' | 'del_function'; node: Token; tag: string }
  | { kind: 'add_edge'; name: Token | null; arc: Arc }
  | { kind: 'del_edge'; edge: Token | Arc }
  | { kind: 'shift' | 'shift_in' | 'shift_out'; from: Token; to: Token; moves(label: string): boolean };

const EXPECTED =
  'a command: X.feature = value, del_feat, add_edge, del_edge, shift, shift_in, shift_out, add_function or del_function';
const OF_GREW_ALONE = /(?:add_node|del_node|append_feats|prepend_feats|unorder|insert)\b/y;

export function readCommand(scanner: Scanner): Command {
  if (scanner.peek(PROPERTY_START)) {
    const target = readProperty(scanner);
    scanner.expect('=');
    return { kind: 'set', target, pieces: scanner.list('+', () => readPiece(scanner)) };
  }
  if (scanner.take('del_feat')) return { kind: 'set', target: readProperty(scanner), pieces: [] };
  if (scanner.take('add_edge')) {
    const first = scanner.name();
    const name = scanner.take(':') && first;
    return { kind: 'add_edge', name, arc: readArc(scanner, name ? scanner.name() : first) };
  }
  if (scanner.take('del_edge')) {
    const first = scanner.name('the name of an edge, or X -[label]-> Y');
    return { kind: 'del_edge', edge: scanner.peek('-') ? readArc(scanner, first) : first };
  }
  for (const kind of ['shift', 'shift_in', 'shift_out'] as const)
    if (scanner.take(kind)) return { kind, from: scanner.name(), moves: readShiftArrow(scanner), to: scanner.name() };
  for (const kind of ['add_function', 'del_function'] as const)
    if (scanner.take(kind)) return { kind, node: scanner.name(), tag: readValue(scanner) };
  const foreign = scanner.peek(OF_GREW_ALONE);
  if (foreign) throw new QueryError(`Espalier does not have Grew’s command ${foreign.text}.`, foreign);
  return scanner.fail(EXPECTED);
}

function readPiece(scanner: Scanner): Piece {
  if (!scanner.peek(PROPERTY_START)) return readValue(scanner);
  const property = readProperty(scanner);
  const bounds =
    scanner
      .take(/\[(?:-?\d+)?:(?:-?\d+)?\]/y)
      ?.text.slice(1, -1)
      .split(':') ?? [];
  return { ...property, slice: bounds.map((bound) => (bound ? Number(bound) : undefined)) };
}

function readArc(scanner: Scanner, head: Token): Arc {
  if (scanner.take('->')) return { head, label: null, dependent: scanner.name() };
  scanner.expect('-[', '“->” or “-[”');
  const label = readValue(scanner);
  scanner.expect(']->');
  return { head, label, dependent: scanner.name() };
}

function readShiftArrow(scanner: Scanner): (label: string) => boolean {
  if (scanner.take('==>')) return () => true;
  scanner.expect('=[', '“==>” or “=[”');
  const negated = scanner.take('^') !== null;
  const labels = scanner.list('|', () => readValue(scanner));
  scanner.expect(']=>', '“|” or “]=>”');
  return (label) => labels.includes(label) !== negated;
}
