/** Damages sound inputs, as editors, transfers and people do, and in ways that they do not. */
import type { Random } from '../../engine/optimize/random.ts';

/** What means something to some reader, or to JavaScript. */
const PIECES = [
  ...'\t\t\n\n  ()()<>"\'#_|=-.,;:/\\*&%[]{}~01',
  ...['\r', '\r\n', '\n\n', '\0', '\x1a', '\x85', '\xa0', '\u2028', '\ufeff', '\u200b', '\u0301', '\u202e', '\uffff'],
  ...['😀', '中', 'ก', 'é', '-1', '1-2', '1.1', '0.0', '1e9', '999999999999', 'NaN', '""', '--', '%%', '/*', '*/'],
  ...['__proto__', 'constructor', 'toString', '$&', '&#9;', '&#10;', '&#xD800;', '<!--', '<![CDATA[', '-NONE-'],
];

export const below = (random: Random, count: number) => Math.floor(random() * count);
export const oneOf = <Item>(random: Random, items: readonly Item[]) => items[below(random, items.length)];

/** Each cuts a text into parts: characters, tokens, cells or lines. */
const CUTS = [/[^]/gu, /[\p{L}\p{N}]+|[^]/gu, /[^\s"<>()]+|[^]/gu, /[^\n]*\n|[^\n]+/g];

function change(parts: string[], other: string[], random: Random) {
  const at = below(random, parts.length);
  const length = 1 + below(random, 3);
  oneOf(random, [
    () => parts.splice(at, length),
    () => parts.splice(at, 0, oneOf(random, PIECES)),
    () => parts.splice(at, 1, oneOf(random, PIECES)),
    () => parts.splice(at, 1, oneOf(random, parts)),
    () => parts.splice(at, 1, oneOf(random, other)),
    () => parts.splice(at, 0, ...parts.slice(at, at + length)),
    () => parts.splice(below(random, parts.length), 0, ...parts.splice(at, length)),
    () => parts.splice(at, random() < 0.3 ? Infinity : 1),
  ])();
}

export function mutateText(samples: string[], random: Random): string {
  let text = oneOf(random, samples);
  for (let changes = 1 + below(random, 4); changes > 0; changes--) {
    const cut = oneOf(random, CUTS);
    const parts = text.match(cut) ?? [];
    change(parts, oneOf(random, samples).match(cut) ?? [], random);
    text = parts.join('');
  }
  return text;
}

export function mutateBytes(sample: Uint8Array, random: Random): Buffer {
  const bytes = Buffer.from(sample);
  for (let changes = 1 + below(random, 3); changes > 0; changes--)
    bytes[below(random, bytes.length)] = oneOf(random, [0, 0x7f, 0xff, below(random, 256)]);
  return random() < 0.1 ? bytes.subarray(0, below(random, bytes.length)) : bytes;
}

/** Repeats one small piece up to this length, which shows work that grows faster than the input. */
export function inflateText(samples: string[], random: Random, length: number): string {
  const parts = oneOf(random, samples).match(oneOf(random, CUTS)) ?? [];
  const at = below(random, parts.length);
  const own = parts.slice(at, at + 1 + below(random, 3)).join('');
  const piece = oneOf(random, [own, own, oneOf(random, PIECES), oneOf(random, PIECES) + oneOf(random, PIECES)]);
  parts.splice(at, 0, piece.repeat(length / piece.length));
  return parts.join('');
}
