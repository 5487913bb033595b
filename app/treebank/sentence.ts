/** CoNLL-U's mark for a value that is not given. */
export const BLANK = '_';

/** A syntactic word. Its id is its position in `Sentence.words` plus one. FEATS, DEPS and MISC stay text. */
export interface Word {
  form: string;
  lemma: string;
  upos: string;
  xpos: string;
  feats: string;
  /** The id of the head, 0 for the root, null when unknown. */
  head: number | null;
  deprel: string;
  deps: string;
  misc: string;
  /** CoNLL-U Plus: the columns beyond the ten. */
  extra?: string[];
}

/** A surface token that spans the words `first` to `last`. */
export interface MultiwordToken {
  first: number;
  last: number;
  /** The columns after ID: nine, or more in CoNLL-U Plus. */
  cells: string[];
}

/** A node of the enhanced graph with the id `after.ordinal`. */
export interface EmptyNode {
  after: number;
  ordinal: number;
  /** The columns after ID: nine, or more in CoNLL-U Plus. */
  cells: string[];
}

export interface Sentence {
  /** Whole comment lines in their order, each with its `#`. */
  comments: string[];
  words: Word[];
  multiwordTokens: MultiwordToken[];
  emptyNodes: EmptyNode[];
}

export function bareWord(form: string): Word {
  return {
    form,
    lemma: BLANK,
    upos: BLANK,
    xpos: BLANK,
    feats: BLANK,
    head: null,
    deprel: BLANK,
    deps: BLANK,
    misc: BLANK,
  };
}

/** The key of a `# key = value` comment. */
export function commentKey(comment: string): string | null {
  const equals = comment.indexOf('=');
  return equals > 0 ? comment.slice(1, equals).trim() : null;
}

/** The value of the first `# key = value` comment. */
export function commentValue(sentence: Sentence, key: string): string | null {
  const comment = sentence.comments.find((candidate) => commentKey(candidate) === key);
  return comment === undefined ? null : comment.slice(comment.indexOf('=') + 1).trim();
}

/** The value of `key=value` in a FEATS or MISC cell. */
export function attributeValue(cell: string, key: string): string | null {
  const item = cell.split('|').find((candidate) => candidate.startsWith(`${key}=`));
  return item === undefined ? null : item.slice(key.length + 1);
}

/** The running text: the `# text` comment, else the surface tokens spaced as MISC says. */
export function sentenceText(sentence: Sentence): string {
  const given = commentValue(sentence, 'text');
  if (given) return given;
  const tokenAt = new Map(sentence.multiwordTokens.map((token) => [token.first, token]));
  let text = '';
  for (let id = 1; id <= sentence.words.length; id++) {
    const token = tokenAt.get(id);
    const { form, misc } = token ? { form: token.cells[0], misc: token.cells[8] } : sentence.words[id - 1];
    text += form + (attributeValue(misc, 'SpaceAfter') === 'No' ? '' : ' ');
    if (token) id = Math.max(id, token.last);
  }
  return text.trimEnd();
}

export type Direction = 'ltr' | 'rtl';

const RIGHT_TO_LEFT_LETTER =
  /(?=\p{L})[\u0590-\u08ff\ufb1d-\ufdff\ufe70-\ufefc\u{10800}-\u{10fff}\u{1e800}-\u{1efff}]/gu;

/** The direction of most letters, so that a leading foreign name does not flip a sentence. */
export function textDirection(text: string): Direction {
  const rightToLeft = text.match(RIGHT_TO_LEFT_LETTER)?.length ?? 0;
  return rightToLeft > 0 && 2 * rightToLeft >= (text.match(/\p{L}/gu)?.length ?? 0) ? 'rtl' : 'ltr';
}

export function tokenOf({ multiwordTokens }: Sentence, id: number): MultiwordToken | undefined {
  return multiwordTokens.find(({ first, last }) => first <= id && id <= last);
}

export function isPunctuation(form: string): boolean {
  return /^\p{P}+$/u.test(form);
}
