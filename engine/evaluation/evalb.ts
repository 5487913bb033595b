/** PARSEVAL as Sekine and Collins's EVALB computes it. */
import { crosses, type Bracket, type Span } from '../corpus/brackets.ts';

/** A phrase tree without its empty elements. Forms are compared only if both trees have them. */
export interface TaggedTree {
  tags: readonly string[];
  brackets: readonly Bracket[];
  forms?: readonly string[];
}

/** What an EVALB parameter file says. */
export interface BracketParameters {
  labelled: boolean;
  /** A word with such a tag goes. A phrase with such a label loses only its own bracket. */
  deleted: string[];
  deletedForLength: string[];
  equalLabels: [string, string][];
  equalWords: [string, string][];
}

/** COLLINS.prm, and ROOT, which is what later treebanks call TOP. */
export const COLLINS: BracketParameters = {
  labelled: true,
  deleted: ['TOP', 'ROOT', '-NONE-', ',', ':', '``', "''", '.'],
  deletedForLength: ['-NONE-'],
  equalLabels: [['ADVP', 'PRT']],
  equalWords: [],
};

/** Its span as it was given, and its label as it counts: without function tags, and as the gold one that it equals. */
export interface JudgedBracket extends Bracket {
  matched: boolean;
}

/** A sentence that is not `valid` has no brackets and adds to no score. */
export interface BracketVerdict {
  /** `error`: the words that are left after deletion differ. `skipped`: the system has none. */
  status: 'valid' | 'error' | 'skipped';
  /** What a limit on length is held against: punctuation counts. */
  length: number;
  gold: JudgedBracket[];
  system: JudgedBracket[];
  matched: number;
  /** The system's brackets that cross a gold one. */
  crossing: number;
  /** The gold words that are not deleted. */
  words: { position: number; tagged: boolean }[];
}

/** In percent, but for the counts and `averageCrossing`. */
export interface BracketScores {
  precision: number;
  recall: number;
  f1: number;
  exact: number;
  tags: number;
  averageCrossing: number;
  noCrossing: number;
  twoOrFewerCrossing: number;
  /** All of them, with the errors and the skipped. */
  sentences: number;
  errors: number;
  skipped: number;
  words: number;
}

export function lengthOf({ tags }: TaggedTree, { deletedForLength }: BracketParameters = COLLINS): number {
  return tags.filter((tag) => !deletedForLength.includes(tag)).length;
}

export function judgeBrackets(gold: TaggedTree, system: TaggedTree, parameters = COLLINS): BracketVerdict {
  const { labelled, equalLabels, equalWords } = parameters;
  const [expected, found] = [reduce(gold, parameters), reduce(system, parameters)];
  const length = lengthOf(gold, parameters);
  const words = expected.positions.map((position) => ({ position, tagged: false }));
  const unscored = { length, words, gold: [], system: [], matched: 0, crossing: 0 };
  if (found.positions.length === 0) return { ...unscored, status: 'skipped' };
  const [forms, otherForms] = [gold.forms, system.forms];
  const isSameWord = (position: number, at: number): boolean =>
    !forms || !otherForms || areEqual(forms[position], otherForms[found.positions[at]], equalWords);
  if (found.positions.length !== words.length || !expected.positions.every(isSameWord))
    return { ...unscored, status: 'error' };

  for (const [at, word] of words.entries())
    word.tagged = areEqual(gold.tags[word.position], system.tags[found.positions[at]], equalLabels);
  let matched = 0;
  for (const { start, end, judged } of expected.brackets) {
    const twin = found.brackets.find(
      (other) =>
        other.start === start &&
        other.end === end &&
        !other.judged.matched &&
        (!labelled || areEqual(judged.label, other.judged.label, equalLabels)),
    );
    if (!twin) continue;
    judged.matched = twin.judged.matched = true;
    if (labelled) twin.judged.label = judged.label;
    matched++;
  }
  const crossing = found.brackets.filter((one) => expected.brackets.some((other) => crosses(one, other))).length;
  const judgedOf = ({ brackets }: Reduced): JudgedBracket[] => brackets.map(({ judged }) => judged);
  return { status: 'valid', length, words, gold: judgedOf(expected), system: judgedOf(found), matched, crossing };
}

export class BracketScorer {
  readonly #parameters: BracketParameters;
  readonly #sentences = { valid: 0, error: 0, skipped: 0, exact: 0, noCrossing: 0, twoOrFewerCrossing: 0 };
  readonly #sums = { gold: 0, system: 0, matched: 0, crossing: 0, words: 0, tagged: 0 };

  /** `{ labelled: false }` gives unlabelled scores. */
  constructor(parameters: Partial<BracketParameters> = {}) {
    this.#parameters = { ...COLLINS, ...parameters };
  }

  add(gold: TaggedTree, system: TaggedTree): BracketVerdict {
    const verdict = judgeBrackets(gold, system, this.#parameters);
    const [sentences, sums] = [this.#sentences, this.#sums];
    sentences[verdict.status]++;
    if (verdict.status !== 'valid') return verdict;
    if (isExact(verdict)) sentences.exact++;
    if (verdict.crossing === 0) sentences.noCrossing++;
    if (verdict.crossing <= 2) sentences.twoOrFewerCrossing++;
    sums.gold += verdict.gold.length;
    sums.system += verdict.system.length;
    sums.matched += verdict.matched;
    sums.crossing += verdict.crossing;
    sums.words += verdict.words.length;
    sums.tagged += verdict.words.filter(({ tagged }) => tagged).length;
    return verdict;
  }

  scores(): BracketScores {
    const { valid, error, skipped, exact, noCrossing, twoOrFewerCrossing } = this.#sentences;
    const { gold, system, matched, crossing, words, tagged } = this.#sums;
    const percent = (right: number, of: number): number => (of ? (100 * right) / of : 0);
    return {
      precision: percent(matched, system),
      recall: percent(matched, gold),
      f1: percent(2 * matched, gold + system),
      exact: percent(exact, valid),
      tags: percent(tagged, words),
      averageCrossing: valid ? crossing / valid : 0,
      noCrossing: percent(noCrossing, valid),
      twoOrFewerCrossing: percent(twoOrFewerCrossing, valid),
      sentences: valid + error + skipped,
      errors: error,
      skipped,
      words,
    };
  }
}

/** Without its function tags and indices. */
export function scoredLabel(label: string): string {
  return label.split(/[-=]/, 1)[0];
}

export function isExact({ status, gold, system, matched }: BracketVerdict): boolean {
  return status === 'valid' && matched === gold.length && matched === system.length;
}

interface Reduced {
  positions: number[];
  /** These spans count only the words that are kept. */
  brackets: (Span & { judged: JudgedBracket })[];
}

/** Each tree loses words by its own tags, and then the brackets that have no word left. Tags are never shortened. */
function reduce({ tags, brackets }: TaggedTree, { deleted, equalLabels }: BracketParameters): Reduced {
  const positions: number[] = [];
  const keptBefore = [0];
  for (const [position, tag] of tags.entries())
    keptBefore.push(deleted.includes(tag) ? positions.length : positions.push(position));
  const placed = brackets.map(({ start, end, label }) => ({
    start: keptBefore[start],
    end: keptBefore[end],
    judged: { start, end, label: scoredLabel(label), matched: false },
  }));
  const isDeleted = (label: string): boolean => deleted.some((other) => areEqual(label, other, equalLabels));
  return { positions, brackets: placed.filter(({ start, end, judged }) => start < end && !isDeleted(judged.label)) };
}

/** The pairs hold both ways, but do not chain. */
function areEqual(one: string, other: string, pairs: [string, string][]): boolean {
  return one === other || pairs.some((pair) => pair.includes(one) && pair.includes(other));
}
