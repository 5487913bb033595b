// The conditions of each arc, and the head rules' factor for it. Twins: engine/dependency/prior.
import { doubleAt, intAt, setDouble, setInt } from '../numbers/arrays';
import { ARCS, CONDITIONS, PAUSES, TRAITS, UNIVERSAL } from './layout';

/** Of `UNIVERSAL_TAGS`. */
const ADP = 1;
const AUX = 3;
const CCONJ = 4;
export const VERB = 15;
const TAG_COUNT = 17;
const NOMINALS = (1 << 7) | (1 << 10) | (1 << 11);

/** Of `TRAITS`. */
const LEANS_LEFT = 1 << 0;
const LEANS_RIGHT = 1 << 1;
const IN_RUN = 1 << 8;

/** The places of the bits of `ARC_CONDITIONS`. */
const HEAD_FIRST = 0;
const ADJACENT = 1;
const DISTANT = 2;
const FAR = 3;
const SAME_TAG = 4;
const SAME_RUN = 5;
const WRONG_SIDE = 6;
const PAUSE_BETWEEN = 7;
const VERB_BETWEEN = 8;
const NOUN_BETWEEN = 9;
const CONJUNCTION_BETWEEN = 10;
const ADPOSITION_BETWEEN = 11;
const AUXILIARY_BETWEEN = 12;
const COMPLEMENT = 16;

/** The index of an arc in a matrix that is laid out as in `Arcs`. */
export function arcIndex(length: i32, head: i32, dependent: i32): i32 {
  return dependent * (length + 1) + head + 1;
}

function bit(place: i32, holds: bool): i32 {
  return i32(holds) << place;
}

function leaning(head: i32, dependent: i32, outwards: i32): i32 {
  return bit(COMPLEMENT, (head & outwards) != 0) | bit(WRONG_SIDE, (dependent & outwards) != 0);
}

export function findConditions(length: i32): void {
  for (let first = 0; first < length; first++) {
    const firstTraits = intAt(TRAITS, first);
    let between = 0;
    let sameRun = 1;
    let inOtherRun = 0;
    setInt(CONDITIONS, arcIndex(length, -1, first), 0);
    for (let last = first + 1; last < length; last++) {
      const tag = intAt(UNIVERSAL, last);
      const traits = intAt(TRAITS, last);
      const runGoesOn = i32((traits & IN_RUN) != 0);
      sameRun &= runGoesOn;
      between |= (inOtherRun & ~runGoesOn) << NOUN_BETWEEN;
      const distance = last - first;
      let shared = between | bit(ADJACENT, distance == 1) | bit(DISTANT, distance > 2) | bit(FAR, distance > 5);
      shared |= (sameRun << SAME_RUN) | bit(SAME_TAG, tag == intAt(UNIVERSAL, first));
      shared |= bit(PAUSE_BETWEEN, intAt(PAUSES, first) < intAt(PAUSES, last));
      const rightwards = (1 << HEAD_FIRST) | leaning(firstTraits, traits, LEANS_RIGHT);
      setInt(CONDITIONS, arcIndex(length, first, last), shared | rightwards);
      setInt(CONDITIONS, arcIndex(length, last, first), shared | leaning(traits, firstTraits, LEANS_LEFT));
      between |= bit(VERB_BETWEEN, tag == VERB) | bit(CONJUNCTION_BETWEEN, tag == CCONJ);
      between |= bit(ADPOSITION_BETWEEN, tag == ADP) | bit(AUXILIARY_BETWEEN, tag == AUX);
      inOtherRun = (NOMINALS >> tag) & ~sameRun & 1;
    }
  }
}

/** See `packHeadRules`. 0 where no rules apply. */
export let headRules: usize = 0;
/** The factor for a score of 0, with those for other scores on both sides. */
let factors: usize = 0;

export function useHeadRules(packed: usize, factorOfZero: usize): void {
  headRules = packed;
  factors = factorOfZero;
}

/** Sets `ARCS` to the rules' factors. Four rules are tried at once. */
export function findRuleFactors(length: i32, language: i32): void {
  findConditions(length);
  const rules = headRules;
  for (let dependent = 0; dependent < length; dependent++) {
    for (let head = -1; head < length; head++) {
      if (head == dependent) continue;
      const index = arcIndex(length, head, dependent);
      const arc = i32x4.splat(intAt(CONDITIONS, index) | language);
      const traits = i32x4.splat(intAt(TRAITS, dependent) | (head < 0 ? 0 : intAt(TRAITS, head) << 16));
      const list = (head < 0 ? TAG_COUNT : intAt(UNIVERSAL, head)) * TAG_COUNT + intAt(UNIVERSAL, dependent);
      let scores = i32x4.splat(0);
      for (let at = rules + 4 * intAt(rules, list), end = rules + 4 * intAt(rules, list + 1); at < end; at += 80) {
        const arcFits = i32x4.eq(v128.and(arc, v128.load(at)), v128.load(at, 16));
        const wordsFit = i32x4.eq(v128.and(traits, v128.load(at, 32)), v128.load(at, 48));
        scores = i32x4.add(scores, v128.and(v128.and(arcFits, wordsFit), v128.load(at, 64)));
      }
      scores = i32x4.add(scores, v128.shuffle<i32>(scores, scores, 2, 3, 0, 1));
      setDouble(ARCS, index, doubleAt(factors, i32x4.extract_lane(scores, 0) + i32x4.extract_lane(scores, 1)));
    }
  }
}
