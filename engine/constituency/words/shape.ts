/** What can be said of a word in any script without knowing it. Stored models depend on these functions. */

const CLASSES: [RegExp, string][] = [
  [/\p{Ll}/u, 'a'],
  [/[\p{Lu}\p{Lt}]/u, 'A'],
  [/\p{N}/u, '0'],
  [/\p{M}/u, ''],
  [/\p{Script=Han}/u, 'H'],
  [/\p{Script=Hiragana}/u, 'h'],
  [/\p{Script_Extensions=Katakana}/u, 'K'],
  [/\p{L}/u, 'x'],
  [/\p{Pd}/u, '-'],
  [/\p{P}/u, '.'],
];
const classes = new Map<string, string>();

/** `Aa` for a capitalized word, `0.0` for 3.14, `Hh` for a kanji stem with its ending. */
export function shapeOf(form: string): string {
  let shape = '';
  for (const character of form) {
    const name = classes.get(character) ?? CLASSES.find(([pattern]) => pattern.test(character))?.[1] ?? '$';
    classes.set(character, name);
    if (!shape.endsWith(name)) shape += name;
  }
  return shape.length > 3 ? shape.slice(0, 2) + shape.slice(-1) : shape;
}

/** The last one, two, … characters, in lower case. */
export function suffixesOf(form: string, longest: number): string[] {
  const characters = [...form.toLowerCase()].slice(-longest);
  return characters.map((_, shorter) => characters.slice(-shorter - 1).join(''));
}

export function prefixesOf(form: string, longest: number): string[] {
  const characters = [...form.toLowerCase()].slice(0, longest);
  return characters.map((_, shorter) => characters.slice(0, shorter + 1).join(''));
}
