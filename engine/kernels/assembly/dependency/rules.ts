// A grammar's table of rules: see engine/dependency/grammar/grammar.ts.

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
