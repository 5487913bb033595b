import { isPunctuation } from './glossed.ts';

/** Toolbox lines tiers up by bytes. Files that were converted or typed go by characters, with or without accents. */
const WIDTHS: ((text: string) => number)[] = [
  (text) => Buffer.byteLength(text),
  (text) => [...text].length,
  (text) => [...text.replace(/\p{M}/gu, '')].length,
];

export function splitTier(line: string): string[] {
  return line.match(/[^ \t]+/g) ?? [];
}

/** Affixes and clitics go with the token that their hyphen points at. */
export function groupByHyphens(tokens: string[]): string[][] {
  const groups: string[][] = [];
  for (const [index, token] of tokens.entries()) {
    if (index > 0 && (/^[-=~]./.test(token) || /.[-=~]$/.test(tokens[index - 1])))
      groups[groups.length - 1].push(token);
    else groups.push([token]);
  }
  return groups;
}

/**
 * The tokens of `tier` under each word of `text`, or null if the two do not line up.
 * `morphemes` is a tier that has been lined up, and that this one may follow token by token.
 */
export function alignTier(
  text: string,
  tier: string,
  morphemes?: { line: string; groups: string[][] },
): string[][] | null {
  const words = splitTier(text);
  const tokens = splitTier(tier);
  let taken = 0;
  if (morphemes && splitTier(morphemes.line).length === tokens.length)
    return morphemes.groups.map(({ length }) => tokens.slice(taken, (taken += length)));

  const groups = groupByHyphens(tokens);
  if (groups.length === words.length) return groups;
  if (groups.length === words.filter((word) => !isPunctuation(word)).length)
    return words.map((word) => (isPunctuation(word) ? [] : groups[taken++]));

  for (const width of WIDTHS) {
    const [columns, starts] = [startsOf(text, width), startsOf(tier, width)];
    const known = new Set([...columns, ...startsOf(morphemes?.line ?? '', width)]);
    if (new Set(columns).isSubsetOf(new Set(starts)) || starts.every((start) => known.has(start)))
      return sortIntoColumns(tokens, starts, columns);
  }
  return tokens.length === words.length ? tokens.map((token) => [token]) : null;
}

function startsOf(line: string, width: (text: string) => number): number[] {
  let [offset, column] = [0, 0];
  return Array.from(line.matchAll(/[^ \t]+/g), ({ index }) => (column += width(line.slice(offset, (offset = index)))));
}

function sortIntoColumns(tokens: string[], starts: number[], columns: number[]): string[][] {
  const groups = columns.map((): string[] => []);
  let column = -1;
  for (const [place, token] of tokens.entries()) {
    while (columns[column + 1] <= starts[place]) column++;
    groups[column]?.push(token);
  }
  return groups;
}
