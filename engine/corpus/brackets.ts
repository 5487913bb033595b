/** Phrase trees as the engine sees them. Positions count real words from 0: no traces, ID or CODE nodes. */

/** The words from `start` to `end - 1`. */
export interface Span {
  start: number;
  end: number;
}

export interface Bracket extends Span {
  /** With its function tags, without its index: `NP-SBJ`. */
  label: string;
}

/** What is decided of a sentence's phrases. */
export interface Bracketing {
  /** They never cross, and are in preorder: of two on one span, the outer comes first. Tags are not among them. */
  brackets: Bracket[];
  /** Whether there are no others. */
  whole: boolean;
  /** No phrase but a listed one has just these words. */
  dissolved: Span[];
}

/** A model's analysis of one sentence: a tree that keeps every pinned bracket and given tag. */
export interface PhraseAnnotation {
  /** `confidence` is the chance that it is right, and 1 where it was pinned. */
  brackets: (Bracket & { confidence: number })[];
  tags: string[];
  tagConfidence: number[];
}

export function crosses(one: Span, other: Span): boolean {
  const [first, second] = one.start < other.start ? [one, other] : [other, one];
  return first.start < second.start && second.start < first.end && first.end < second.end;
}

export function sameSpan(one: Span, other: Span): boolean {
  return one.start === other.start && one.end === other.end;
}

/** Brackets on one span keep their order. */
export function inPreorder<Item extends Span>(brackets: readonly Item[]): Item[] {
  return brackets.toSorted((one, other) => one.start - other.start || other.end - one.end);
}

/** `NP-SBJ` is an NP. A label such as `-LRB-` is all category. */
export function categoryOf(label: string): string {
  return /^[^-=;]+/.exec(label)?.[0] ?? label;
}
