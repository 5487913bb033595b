// Model A with its biases, as weights for the chart. Twins: `weighByGrammar` and `applyBias`.
import { doubleAt, intAt, setDouble } from '../numbers/arrays';
import { arcIndex, findRuleFactors, headRules } from './head-rules';
import { ARCS, FURTHER, LEAF, NEAREST, ROOT, SIBLING, STOP, TAGS, WEIGHTS } from './layout';

export let rules: usize = 0;
/** A factor for each length of arc. */
export let byLength: usize = 0;
let size = 0;

export function useGrammar(ruleWeights: usize, tagCount: i32, lengthFactors: usize): void {
  rules = ruleWeights;
  size = tagCount;
  byLength = lengthFactors;
}

export function rootRule(tag: i32): i32 {
  return tag * (9 + 2 * (size + 1));
}

/** The first of four: stop and go without a dependent, then with one. */
export function decisionRules(tag: i32, side: i32): i32 {
  return rootRule(tag) + 1 + 4 * side;
}

export function childRules(tag: i32, side: i32): i32 {
  return rootRule(tag) + 9 + side * (size + 1);
}

/** Sets `WEIGHTS` for the sentence. */
export function weighByGrammar(length: i32, language: i32): void {
  const ruled = headRules != 0;
  if (ruled) findRuleFactors(length, language);
  for (let head = 0; head < length; head++) {
    const tag = intAt(TAGS, head);
    const rootFactor = ruled ? doubleAt(ARCS, arcIndex(length, -1, head)) : 1;
    setDouble(WEIGHTS + ROOT, head, doubleAt(rules, rootRule(tag)) * rootFactor);
    for (let matrix = NEAREST; matrix <= STOP; matrix += FURTHER - NEAREST)
      setDouble(WEIGHTS + matrix, head * length + head, 1);
    for (let side = 0; side <= 1; side++) {
      const decisions = rules + 8 * decisionRules(tag, side);
      const children = rules + 8 * childRules(tag, side);
      setDouble(WEIGHTS + LEAF, 2 * head + side, doubleAt(decisions, 0));
      for (let other = side ? head + 1 : 0, end = side ? length : head; other < end; other++) {
        const cell = head * length + other;
        const child = doubleAt(children, intAt(TAGS, other));
        const lengthFactor = doubleAt(byLength, abs(other - head));
        const ruleFactor = ruled ? doubleAt(ARCS, arcIndex(length, head, other)) : 1;
        // In the twin's order, because rounding decides among the many trees of equal weight.
        setDouble(WEIGHTS + NEAREST, cell, doubleAt(decisions, 1) * child * lengthFactor * ruleFactor);
        setDouble(WEIGHTS + FURTHER, cell, doubleAt(decisions, 3) * child * lengthFactor * ruleFactor);
        setDouble(WEIGHTS + STOP, cell, doubleAt(decisions, 2));
        setDouble(WEIGHTS + SIBLING, cell, 1);
      }
    }
  }
}
