import {
  CONTENT_HEAD_RULES,
  FUNCTION_HEAD_RULES,
  FUNCTION_HEADS,
  TAG_GROUPS,
  type HeadRule,
} from '../../../resources/head-rules.ts';
import { ROOT } from '../../corpus/corpus.ts';
import { Arcs } from '../chart/arcs.ts';
import type { Parts } from '../chart/parts.ts';
import { ARC_CONDITIONS, forEachArc, type RuleSentence } from './conditions.ts';
import { TRAITS } from './traits.ts';
import { UNIVERSAL_TAGS } from './universal-tags.ts';

export const HEAD_RULES = ['none', 'content', 'function'] as const;

/** A rule fits where, for the arc and each of its words, the bits under the mask equal the wanted ones. */
export interface CompiledRule {
  arcMask: number;
  arcWanted: number;
  wordsMask: number;
  wordsWanted: number;
  weight: number;
  /** Its place in its list. */
  index: number;
}

const ROOT_TAG = UNIVERSAL_TAGS.length;
/** The head's traits lie above the dependent's in one number. */
const HEAD_SHIFT = 16;

/** The rules for each head tag and dependent tag. */
function compile(rules: HeadRule[]): CompiledRule[][][] {
  const table = [...UNIVERSAL_TAGS, 'root'].map(() => UNIVERSAL_TAGS.map((): CompiledRule[] => []));
  for (const [index, [heads, dependents, conditions, weight]] of rules.entries()) {
    const rule = { arcMask: 0, arcWanted: 0, wordsMask: 0, wordsWanted: 0, weight, index };
    for (const condition of conditions.split(' ').filter(Boolean)) {
      const [, negated, word, name] = /^(!?)(?:(head|dependent):)?(.+)$/.exec(condition) ?? [];
      const bits: Record<string, number> = word ? TRAITS : ARC_CONDITIONS;
      if (!bits[name]) throw new Error(`A head rule names the unknown condition "${condition}".`);
      const bit = bits[name] << (word === 'head' ? HEAD_SHIFT : 0);
      rule[word ? 'wordsMask' : 'arcMask'] |= bit;
      if (!negated) rule[word ? 'wordsWanted' : 'arcWanted'] |= bit;
    }
    for (const head of tagsIn(heads)) for (const dependent of tagsIn(dependents)) table[head][dependent].push(rule);
  }
  return table;
}

function tagsIn(list: string): Set<number> {
  const names = list.split(' ').flatMap((name) => (TAG_GROUPS[name] ?? name).split(' '));
  return new Set(names.map((name) => (name === 'root' ? ROOT_TAG : UNIVERSAL_TAGS.indexOf(name))));
}

const contentTable = compile(CONTENT_HEAD_RULES);
const functionHeads = tagsIn(FUNCTION_HEADS);
const functionTable = compile(FUNCTION_HEAD_RULES).map((row, head) =>
  row.map((rules, dependent) =>
    functionHeads.has(head) || functionHeads.has(dependent) ? rules : [...contentTable[head][dependent], ...rules],
  ),
);
export const RULE_TABLES = { content: contentTable, function: functionTable };

export function forEachFittingRule(
  rules: keyof typeof RULE_TABLES,
  sentence: RuleSentence,
  visit: (head: number, dependent: number, rule: CompiledRule) => void,
): void {
  const { universal, traits, language } = sentence;
  const table = RULE_TABLES[rules];
  const match = (head: number, dependent: number, conditions: number): void => {
    const arc = conditions | language;
    const words = traits[dependent] | (head === ROOT ? 0 : traits[head] << HEAD_SHIFT);
    for (const rule of table[head === ROOT ? ROOT_TAG : universal[head]][universal[dependent]]) {
      if ((arc & rule.arcMask) === rule.arcWanted && (words & rule.wordsMask) === rule.wordsWanted)
        visit(head, dependent, rule);
    }
  };
  for (let word = 0; word < universal.length; word++) match(ROOT, word, 0);
  forEachArc(sentence, match);
}

export function weighByHeadRules(
  rules: keyof typeof RULE_TABLES,
  strength: number,
  sentence: RuleSentence,
  weights: Parts,
): void {
  const scores = new Arcs(weights.length);
  forEachFittingRule(rules, sentence, (head, dependent, { weight }) =>
    scores.set(head, dependent, scores.get(head, dependent) + weight),
  );
  for (let dependent = 0; dependent < scores.length; dependent++) {
    for (let head = ROOT; head < scores.length; head++)
      weights.scaleArc(head, dependent, Math.exp(strength * scores.get(head, dependent)));
  }
}
