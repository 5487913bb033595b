import { bareWord, BLANK, type Word } from '../../treebank/sentence.ts';
import { toCell, toMisc } from '../sentences.ts';

/** A word of an interlinear text. Each of the lists has an entry for each morpheme. */
export interface GlossedWord {
  form: string;
  isPunctuation?: boolean;
  /** No space follows. */
  joined?: boolean;
  lemma?: string;
  tag?: string;
  gloss?: string;
  morphemes?: string[];
  morphemeGlosses?: string[];
  morphemeTags?: string[];
  others?: [key: string, value: string][];
}

const OPENING_MARKS = /^[„“"«(¿¡[]*/;
// The look behind keeps a long run of marks from being tried at each of them.
const CLOSING_MARKS = /(?<![.,;!?…"”“»)\]])[.,;!?…"”“»)\]]*$/;

export function isPunctuation(form: string): boolean {
  return /^\p{P}+$/u.test(form);
}

/** Morphemes, or their glosses, with one hyphen between them unless they bring a mark of their own. */
export function joinMorphemes(parts: string[] = []): string {
  const pieces: string[] = [];
  for (const part of parts) {
    const last = pieces.pop();
    const marked = last !== undefined && /[-=~]$/.test(last);
    if (last) pieces.push(/^[-=~]/.test(part) ? (marked ? last.slice(0, -1) : last) : marked ? last : `${last}-`);
    if (part) pieces.push(part);
  }
  return pieces.join('');
}

/** Makes words of their own of the punctuation marks at a word's edges. */
export function peelPunctuation(word: GlossedWord): GlossedWord[] {
  if (!/[\p{L}\p{M}\p{N}]/u.test(word.form)) return [{ ...word, isPunctuation: isPunctuation(word.form) }];
  const [before, after] = [OPENING_MARKS, CLOSING_MARKS].map((pattern) => pattern.exec(word.form)?.[0] ?? '');
  const core = word.form.slice(before.length, word.form.length - after.length);
  // The brackets of “go(es)” belong to the word.
  if (/[()[\]]/.test(core)) return [word];
  const marks = (text: string): GlossedWord[] =>
    (text.match(/\.+|./g) ?? []).map((form) => ({ form, isPunctuation: true }));
  return [...marks(before), { ...word, form: core }, ...marks(after)].map((part, index, all) => ({
    ...part,
    joined: index < all.length - 1,
  }));
}

/** `Gloss` is the word's own gloss, or else that of its morphemes. `MSeg` and `MGloss` are as in Universal Dependencies. */
export function toWord(word: GlossedWord): Word {
  const morphemeGloss = joinMorphemes(word.morphemeGlosses);
  const segments = joinMorphemes(word.morphemes);
  const tags = word.morphemeTags ?? [];
  // FieldWorks writes accents as characters of their own, and CoNLL-U wants them composed.
  return {
    ...bareWord(toCell(word.form.normalize())),
    lemma: toCell(word.lemma?.normalize()),
    upos: word.isPunctuation ? 'PUNCT' : toCell(word.tag).replaceAll(' ', '_'),
    xpos:
      tags.length > 1 || (tags.length === 1 && tags[0] !== word.tag)
        ? toCell(joinMorphemes(tags)).replaceAll(' ', '_')
        : BLANK,
    misc: toMisc([
      ['Gloss', word.gloss || morphemeGloss],
      ['MGloss', word.gloss && word.gloss !== morphemeGloss ? morphemeGloss : ''],
      ['MSeg', segments === word.form ? '' : segments],
      ...(word.others ?? []),
      ['SpaceAfter', word.joined ? 'No' : ''],
    ]),
  };
}
