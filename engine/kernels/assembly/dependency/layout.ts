// The fixed part of the dependency kernel's memory. Each constant is an address, unless it says otherwise.

export const MOST_WORDS = 200;
/** The bytes of a column of integers, one for each word; and the entries of a matrix as in `Arcs`, with some spare. */
const COLUMN: usize = 4 * MOST_WORDS;
const ARC_COUNT: usize = MOST_WORDS * (MOST_WORDS + 2);

/** Offsets within one `Parts`: see engine/dependency/chart/parts.ts. */
export const ROOT: usize = 0;
export const LEAF: usize = ROOT + 8 * MOST_WORDS;
export const NEAREST: usize = LEAF + 16 * MOST_WORDS;
export const FURTHER: usize = NEAREST + 8 * MOST_WORDS * MOST_WORDS;
export const SIBLING: usize = FURTHER + 8 * MOST_WORDS * MOST_WORDS;
export const STOP: usize = SIBLING + 8 * MOST_WORDS * MOST_WORDS;
const PARTS: usize = STOP + 8 * MOST_WORDS * MOST_WORDS;

/** The first page is the compiler's. */
export const WEIGHTS: usize = 0x10000;
export const COUNTS: usize = WEIGHTS + PARTS;
export const WANTED: usize = COUNTS + PARTS;
export const ARCS: usize = WANTED + PARTS;

/** The sentence: see `TagSentence`. */
export const TAGS: usize = ARCS + 8 * ARC_COUNT;
export const UNIVERSAL: usize = TAGS + COLUMN;
export const TRAITS: usize = UNIVERSAL + COLUMN;
export const PAUSES: usize = TRAITS + COLUMN;
/** An answer. */
export const HEADS: usize = PAUSES + COLUMN;

/** The rest of an `Example`. The attributes are read four words at a time, and so past their end. */
export const ATTRIBUTE_COUNT = 15;
export const INFLECTION: usize = HEADS + COLUMN;
export const ATTRIBUTES: usize = INFLECTION + 3 * COLUMN;
export const PRIOR_WEIGHTS: usize = ATTRIBUTES + 4 * ATTRIBUTE_COUNT * (MOST_WORDS + 8);
export const BELIEFS: usize = PRIOR_WEIGHTS + 4 * ARC_COUNT;
export const PLAUSIBLE: usize = BELIEFS + 4 * ARC_COUNT;

/** Working memory. */
export const MOST_TEMPLATES = 128;
export const CONDITIONS: usize = (PLAUSIBLE + ARC_COUNT + 63) & ~63;
export const PAIRS: usize = CONDITIONS + 4 * ARC_COUNT;
export const WORD_HASHES: usize = PAIRS + 48 * ARC_COUNT;
export const RELATION_PICKS: usize = WORD_HASHES + 8 * MOST_TEMPLATES * (MOST_WORDS + 8);
export const LIST_ENDS: usize = RELATION_PICKS + 8 * MOST_TEMPLATES;
/** The line before it stays zero. */
export const SLOTS: usize = LIST_ENDS + 8 * COLUMN;
export const VINE: usize = SLOTS + 8 * MOST_TEMPLATES * (MOST_WORDS + 2);
export const CELLS: usize = VINE + 32 * MOST_WORDS;
/** The bytes of the chart's inside items, which its outside items follow. */
export const CHART: usize = 64 * ARC_COUNT;

memory.grow(i32((CELLS + 2 * CHART) >> 16));
