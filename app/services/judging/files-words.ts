/** Cuts a line into words as the text was cut that a judge learned from. */
import { wordsBetweenSpaces } from '../../formats/nbest/lines.ts';
import { detectConventions } from '../../formats/text/conventions.ts';
import { WordSplitter } from '../../formats/text/words.ts';
import type { ReadOptions } from '../../api/files.ts';

const LONE_MARK = /^[\p{Sentence_Terminal},，、]+$/u;
const CLINGING_COMMA = /\p{L},$/u;
const LONGEST_WORD = 50;

/** Each line is cut by itself, so that its score does not depend on its neighbours. */
export function lineSplitter(knownForms: string[], options: ReadOptions): (line: string) => string[] {
  if (options.words === 'spaces') return wordsBetweenSpaces;
  const splitter = new WordSplitter({ ...detectConventions([], options), singleQuotes: true });
  const split = (text: string): string[] => splitter.split(text).map(({ form }) => form);
  if (options.words === 'unicode') return (line) => split(wordsBetweenSpaces(line).join(' '));
  const known = new Set(knownForms);
  const isKnown = (form: string): boolean => known.has(form) || known.has(form.toLowerCase());

  /** Many treebanks have “do n't” and “well - known”. */
  const splitCompound = (form: string): string[] => {
    if (isKnown(form) || form.length > LONGEST_WORD) return [form];
    for (let cut = 1; cut < form.length; cut++) {
      const halves = [form.slice(0, cut), form.slice(cut)];
      const isClitic = /^.?['’]./u.test(halves[1]) || /.['’]$/u.test(halves[0]);
      if (isClitic && halves.every(isKnown)) return halves;
    }
    const parts = form.split(/(-)/);
    return parts.every(isKnown) ? parts : [form];
  };
  return (line) => {
    const pieces = wordsBetweenSpaces(line.normalize());
    const isCut = pieces.some((piece) => LONE_MARK.test(piece)) && !pieces.some((piece) => CLINGING_COMMA.test(piece));
    return isCut ? pieces : pieces.flatMap((piece) => (isKnown(piece) ? piece : split(piece).flatMap(splitCompound)));
  };
}
