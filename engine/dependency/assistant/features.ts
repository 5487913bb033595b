import { ROOT } from '../../corpus/corpus.ts';
import { hashText, mix, slotShift } from '../../features/hashing.ts';
import { ATTRIBUTES, type Example } from './example.ts';
import { PLAUSIBLE } from './opinion.ts';
import { PAIR_WIDTH, pairRow, relatePairs, TAGS_BETWEEN } from './relations.ts';
import {
  ARC_TEMPLATES,
  EDGE_TEMPLATES,
  NEAREST_TEMPLATES,
  RELATIONS,
  SIBLING_TEMPLATES,
  type Templates,
} from './templates.ts';

/** The templates of one kind of part: a range of `TEMPLATES`, the basic ones first. */
export interface Family {
  from: number;
  detailedFrom: number;
  to: number;
  plausible: number;
}

const TEMPLATES: { seed: number; offsets: number[][]; relation: number }[] = [];

function family(name: keyof typeof PLAUSIBLE, { basic, detailed }: Templates): Family {
  const from = TEMPLATES.length;
  for (const [first, second, relation] of [...basic, ...detailed]) {
    const seed = hashText([name, first, second, relation].join());
    TEMPLATES.push({ seed, offsets: [offsetsOf(first), offsetsOf(second)], relation: RELATIONS.indexOf(relation) });
  }
  return { from, detailedFrom: from + basic.length, to: TEMPLATES.length, plausible: PLAUSIBLE[name] };
}

/** Where each named attribute lies, from the start of a word's row. */
function offsetsOf(names: string): number[] {
  return Array.from(
    names.matchAll(/(\w+)([-+]1)?/g),
    ([, name, shift]) => (ATTRIBUTES as readonly string[]).indexOf(name) + Number(shift ?? 0) * ATTRIBUTES.length,
  );
}

export const ARC = family('arc', ARC_TEMPLATES);
export const NEAREST = family('nearest', NEAREST_TEMPLATES);
export const SIBLING = family('sibling', SIBLING_TEMPLATES);
export const EDGE = family('edge', EDGE_TEMPLATES);

const RELATION_OF = Int32Array.from(TEMPLATES, (template) => template.relation);
const TAG_PAIR = ARC_TEMPLATES.basic.findIndex((template) => template.join() === 'tag,tag,side');
const SCATTER = 0x9e3779b1;

/**
 * For the kernel: where each family's basic and detailed templates start, where all end, and `TAG_PAIR`. Then for
 * each template its seed, its relation, and for each of its words a count and three offsets.
 */
export function packTemplates(): Int32Array {
  const starts = [ARC, NEAREST, SIBLING, EDGE].flatMap(({ from, detailedFrom }) => [from, detailedFrom]);
  const padded = (offsets: number[]): number[] => [offsets.length, ...offsets, 0, 0, 0].slice(0, 4);
  const templates = TEMPLATES.flatMap(({ seed, relation, offsets }) => [seed, relation, ...offsets.flatMap(padded)]);
  return Int32Array.from([...starts, TEMPLATES.length, TAG_PAIR, ...templates]);
}

/**
 * Finds the weight slots of a part's features. Each template's hash over each word is made once a sentence, so a
 * feature costs two additions and a multiplication.
 */
export class Features {
  /** The answer of the last `collect`. */
  readonly slots = new Int32Array(TEMPLATES.length + 32);
  readonly #shift: number;
  #length = 0;
  /** `[word + 1][template]`, for the first and the second word of a pair. The root takes the first row. */
  #asFirst = new Int32Array(0);
  #asSecond = new Int32Array(0);
  #pairs = new Int32Array(0);
  #plausible: Uint8Array | null = null;

  constructor(tableSize: number) {
    this.#shift = slotShift(tableSize);
  }

  load(example: Example, prune: boolean): void {
    const { attributes } = example;
    this.#plausible = prune ? example.plausible : null;
    const length = (this.#length = example.sentence.tags.length);
    // One more pair of rows than the words need, for a head without dependents on the left and on the right.
    if (this.#pairs.length < pairRow(length, ROOT, length) + 2 * PAIR_WIDTH) {
      this.#pairs = new Int32Array(pairRow(length, ROOT, length) + 2 * PAIR_WIDTH);
      this.#asFirst = new Int32Array((length + 1) * TEMPLATES.length);
      this.#asSecond = new Int32Array((length + 1) * TEMPLATES.length);
    }
    relatePairs(example, this.#pairs);
    for (const side of [0, 1]) this.#pairs.fill(-1 - side, this.#leafRow(side), this.#leafRow(side) + PAIR_WIDTH);
    for (let word = ROOT, cell = 0; word < length; word++) {
      const row = (word + 1) * ATTRIBUTES.length;
      for (const { seed, offsets } of TEMPLATES) {
        let first = seed;
        let second = ~seed;
        if (word !== ROOT) {
          for (const offset of offsets[0]) first = mix(first, attributes[row + offset]);
          for (const offset of offsets[1]) second = mix(second, attributes[row + offset]);
        }
        this.#asFirst[cell] = first;
        this.#asSecond[cell++] = mix(second, 1);
      }
    }
  }

  /** Puts the slots of two words' features into `slots`, and returns how many there are. */
  collect(kind: Family, first: number, second: number): number {
    const row = pairRow(this.#length, first, second);
    if (this.#plausible && !(this.#plausible[second * (this.#length + 1) + first + 1] & kind.plausible)) {
      const count = this.#fill(kind.from, kind.detailedFrom, first, second, row);
      this.slots[count] = mix(kind.plausible, 1) >>> this.#shift;
      return count + 1;
    }
    let count = this.#fill(kind.from, kind.to, first, second, row);
    if (kind !== ARC) return count;
    const tagPair = this.#hash(TAG_PAIR, first, second) + this.#pairs[row];
    for (let tags = this.#pairs[row + TAGS_BETWEEN]; tags; tags &= tags - 1) {
      this.slots[count++] = mix(tagPair, Math.clz32(tags & -tags)) >>> this.#shift;
    }
    return count;
  }

  /** As `collect`, for a word with no dependent on one side. */
  collectLeaf(word: number, side: number): number {
    return this.#fill(EDGE.from, EDGE.to, word, word, this.#leafRow(side));
  }

  #leafRow(side: number): number {
    return pairRow(this.#length, ROOT, this.#length) + side * PAIR_WIDTH;
  }

  #hash(template: number, first: number, second: number): number {
    return (
      (this.#asFirst[(first + 1) * TEMPLATES.length + template] +
        this.#asSecond[(second + 1) * TEMPLATES.length + template]) |
      0
    );
  }

  #fill(from: number, to: number, first: number, second: number, row: number): number {
    const { slots } = this;
    const asFirst = this.#asFirst;
    const asSecond = this.#asSecond;
    const pairs = this.#pairs;
    const shift = this.#shift;
    const firstRow = (first + 1) * TEMPLATES.length;
    const secondRow = (second + 1) * TEMPLATES.length;
    for (let template = from; template < to; template++) {
      const hash =
        (asFirst[firstRow + template] + asSecond[secondRow + template] + pairs[row + RELATION_OF[template]]) | 0;
      slots[template - from] = Math.imul(hash, SCATTER) >>> shift;
    }
    return to - from;
  }
}
