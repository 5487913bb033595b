// Model A with its biases, as weights for the chart. Twins: `weighByGrammar` and `applyBias`.
import { doubleAt, intAt, setDouble } from '../numbers/arrays';
import { arcIndex, findRuleFactors, headRules } from './head-rules';
import { ARCS, FURTHER, LEAF, NEAREST, ROOT, SIBLING, STOP, TAGS, WEIGHTS } from './layout';
import { byLength, childRules, decisionRules, rootRule, rules } from './rules';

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
