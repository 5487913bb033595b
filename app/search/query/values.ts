import { QueryError, type Scanner, type Token } from './scanner.ts';

/** A question about a value, which is undefined where the feature is absent. */
export interface ValueTest {
  (value: string | undefined): boolean;
  /** It was written with `<>`. */
  negated?: boolean;
}

export const isPresent: ValueTest = (value) => value !== undefined;
export const isAbsent: ValueTest = (value) => value === undefined;

const QUOTED = /"(?:\\.|[^"\\\n])*"/y;
const BARE = /(?:[\p{L}\p{M}\p{N}_:@$']|-(?![>[])|\.(?=\d))+/uy;
const STARRED = new RegExp(`${BARE.source}(?:\\*(?:${BARE.source})?)+`, 'uy');
const GREW_EXPRESSION = /re"(?:\\.|[^"\\\n])*"/y;
const SLASHED_EXPRESSION = /\/(?:\\.|[^/\\\n])*\/i?/y;

const EXPRESSION_START = /re"|\//y;

export function readValue(scanner: Scanner): string {
  const quoted = scanner.take(QUOTED);
  if (quoted)
    return quoted.text
      .slice(1, -1)
      .replace(/\\(["\\])/g, '$1')
      .normalize();
  refuseUnclosed(scanner.peek('"'));
  return scanner.expect(BARE, 'a value, such as VERB or "to be"').text.normalize();
}

/** What follows `=` or `<>`. Either way the feature must be there. */
export function readTest(scanner: Scanner, negated: boolean): ValueTest {
  if (!negated && scanner.take('*')) return isPresent;
  return Object.assign(toTest(readExpression(scanner) ?? readAlternatives(scanner), negated), { negated });
}

function toTest(expression: RegExp | Set<string>, negated: boolean): ValueTest {
  if (expression instanceof Set) return (value) => value !== undefined && expression.has(value) !== negated;
  const answers = new Map<string, boolean>();
  return (value) => {
    if (value === undefined) return false;
    let answer = answers.get(value);
    if (answer === undefined) answers.set(value, (answer = expression.test(value) !== negated));
    return answer;
  };
}

/** The operator and its test. A feature that stands alone need only be present. */
export function readOptionalTest(scanner: Scanner): ValueTest {
  const operator = scanner.take(/=|<>/y);
  return operator ? readTest(scanner, operator.text === '<>') : isPresent;
}

/** As in CorpusSearch, `NP-SBJ*` is every value that begins so. */
function readAlternatives(scanner: Scanner): Set<string> | RegExp {
  const values = scanner.list('|', () => scanner.take(STARRED)?.text.normalize().split('*') ?? [readValue(scanner)]);
  if (values.every((pieces) => pieces.length === 1)) return new Set(values.flat());
  const patterns = values.map((pieces) => pieces.map((piece) => [...piece].map(literal).join('')).join('.*'));
  return new RegExp(`^(?:${patterns.join('|')})$`, 'su');
}

function readExpression(scanner: Scanner): RegExp | null {
  const grew = scanner.take(GREW_EXPRESSION);
  if (grew) return matchWhole(translateGrew(grew), '', grew);
  const slashed = scanner.take(SLASHED_EXPRESSION);
  if (!slashed) return refuseUnclosed(scanner.peek(EXPRESSION_START));
  const end = slashed.text.lastIndexOf('/');
  // PCRE lets any punctuation be escaped; JavaScript's Unicode mode does not.
  const source = slashed.text.slice(1, end).replace(/\\(.)/gu, (all, next) => (/\w/.test(next) ? all : literal(next)));
  return matchWhole(source, slashed.text.slice(end + 1), slashed);
}

function refuseUnclosed(opening: Token | null): null {
  if (opening) throw new QueryError(`This ${opening.text.at(-1)} is never closed.`, opening);
  return null;
}

function matchWhole(source: string, flags: string, token: Token): RegExp {
  try {
    // Compiled alone first, or a stray bracket could pair with those that are added.
    return new RegExp(`^(?:${new RegExp(source.normalize(), 'u').source})$`, `su${flags}`);
  } catch (error) {
    const cause = String(error).split(': ').at(-1)?.toLowerCase();
    throw new QueryError(`This regular expression is not valid: ${cause}.`, token);
  }
}

const LETTER = '[\\p{L}\\p{M}\\p{N}_]';
const WORD_BOUNDARY = `(?:(?<=${LETTER})(?!${LETTER})|(?<!${LETTER})(?=${LETTER}))`;

/** `re"…"` has the syntax of OCaml's Str, where `\|`, `\(` and `\)` are the operators. */
function translateGrew({ text, start }: Token): string {
  const opening = 're"'.length;
  return text.slice(opening, -1).replace(/\\.|\[\^?\]?[^\]]*\]|[|(){}\]]/gu, (piece, offset: number) => {
    if (piece.startsWith('[')) return `[${piece.slice(1, -1).replace(/\\"|[\\\]]/g, (one) => literal(one.slice(-1)))}]`;
    if (/^\\[|()]/.test(piece)) return piece[1];
    if (/^\\[1-9]/.test(piece)) return piece;
    if (piece === '\\b') return WORD_BOUNDARY;
    if (/^(?:\\[^a-zA-Z]|[}\]])/.test(piece)) return literal(piece.replace('\\', ''));
    // Grew takes these for plain characters, which is seldom meant and would silently find nothing.
    const advice = `Write the expression as /…/ to use it as an operator, or [${piece.slice(-1)}] for the character.`;
    throw new QueryError(`In re"…", “${piece}” is no operator. ${advice}`, {
      text: piece,
      start: start + opening + offset,
    });
  });
}

function literal(character: string): string {
  return `\\u{${character.codePointAt(0)?.toString(16)}}`;
}
