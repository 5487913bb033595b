import { BLANK, type Word } from '../sentence.ts';
import { edgeOf, listNodes, splitLabel, type Phrase, type PhraseNode, type PhraseTree } from './tree.ts';

export interface HeadRule {
  phrases: RegExp;
  fromRight: boolean;
  candidates: RegExp[];
}

/** A child with words in it, and the names that a rule may know it by. */
interface Child {
  head: number;
  names: string[];
  relation: string | undefined;
  isPunctuation: boolean;
}

const PUNCTUATION = /^(?:[\p{P}`]+|-[LR][RSC]B-)$/u;
/** A pattern becomes a regular expression, which would overflow the stack, or take a power of a label's length. */
const LONGEST_PATTERN = 1000;
const MOST_STARS = 4;

/** A rule a line: `PHRASES left|right CANDIDATES…`. */
export function parseHeadRules(text: string): { rules: HeadRule[]; fault: { line: number; cause: string } | null } {
  const rules: HeadRule[] = [];
  for (const [index, line] of text.split(/\r\n?|\n/).entries()) {
    const [phrases, side, ...candidates] = line.trim().split(/\s+/);
    if (!phrases || phrases.startsWith('#')) continue;
    if (!/^(left|right)$/i.test(side ?? '')) {
      const cause = `after “${phrases}” must come left or right, then the candidates for its head, as in “VP left VB* VP”`;
      return { rules, fault: { line: index + 1, cause } };
    }
    if ([phrases, ...candidates].some(isUnwieldy)) {
      const cause = `a pattern may have ${LONGEST_PATTERN} characters, and each name in it ${MOST_STARS} stars`;
      return { rules, fault: { line: index + 1, cause } };
    }
    const wanted = candidates.length > 0 ? candidates : ['*'];
    rules.push({ phrases: toPattern(phrases), fromRight: /^right$/i.test(side), candidates: wanted.map(toPattern) });
  }
  return { rules, fault: null };
}

function isUnwieldy(text: string): boolean {
  return text.length > LONGEST_PATTERN || text.split('|').some((name) => name.split(/\*+/).length > MOST_STARS + 1);
}

function toPattern(text: string): RegExp {
  return new RegExp(`^(?:${text.replace(/[$^+?.()[\]{}\\]/g, '\\$&').replace(/\*+/g, '.*')})$`);
}

/** The words with heads: in each phrase, the other children depend on the one that the rules choose. */
export function deriveDependencies({ roots }: PhraseTree, words: Word[], rules: HeadRule[]): Word[] {
  const derived = words.map((word) => ({ ...word }));
  const children = new Map<PhraseNode, Child>();

  function join(phrase: Phrase): Child | undefined {
    const parts = phrase.children
      .flatMap((node) => children.get(node) ?? [])
      .sort((one, other) => one.head - other.head);
    const chosen = parts.length > 1 ? chooseHead(namesOf(phrase.label), parts, rules) : parts[0];
    for (const { head, relation, isPunctuation } of parts.filter((part) => part !== chosen))
      Object.assign(derived[head - 1], { head: chosen.head, deprel: relation ?? (isPunctuation ? 'punct' : 'dep') });
    return chosen;
  }

  for (const node of listNodes(roots)) {
    const edge = edgeOf(node)?.replace(/\s/g, '_');
    const edgeNames = edge ? [`:${edge}`] : [];
    if (node.kind === 'word') {
      const { form, xpos } = words[node.id - 1];
      const isPunctuation = PUNCTUATION.test(form) && !/^(?:N|POS|CC|SYM)/.test(xpos);
      children.set(node, { head: node.id, names: [...namesOf(xpos), ...edgeNames], relation: edge, isPunctuation });
    } else if (node.kind === 'phrase') {
      const chosen = join(node);
      const relation = edge ?? splitLabel(node.label).functions.at(0)?.toLowerCase();
      if (chosen) children.set(node, { ...chosen, names: [...namesOf(node.label), ...edgeNames], relation });
    }
  }
  const root = join({ kind: 'phrase', label: 'VROOT', children: roots });
  if (root) Object.assign(derived[root.head - 1], { head: 0, deprel: 'root' });
  return derived;
}

/** `NP-SBJ-1` answers to itself, `NP` and `NP-SBJ`. */
function namesOf(label: string): string[] {
  if (label === BLANK) return [];
  if (!/[-=;]/.test(label)) return [label || 'ROOT'];
  const { category, functions } = splitLabel(label);
  return [label, category, ...functions.map((tag) => `${category}-${tag}`)];
}

/** Where no rule decides, the first child that is no punctuation. */
function chooseHead(names: string[], parts: Child[], rules: HeadRule[]): Child {
  const solid = parts.filter((part) => !part.isPunctuation || part.names.includes(':HD'));
  const choices = solid.length > 0 ? solid : parts;
  for (const { phrases, fromRight, candidates } of rules) {
    if (!names.some((name) => phrases.test(name))) continue;
    for (const candidate of candidates) {
      const matches = (part: Child): boolean => part.names.some((name) => candidate.test(name));
      const found = fromRight ? choices.findLast(matches) : choices.find(matches);
      if (found) return found;
    }
  }
  return choices[0];
}
