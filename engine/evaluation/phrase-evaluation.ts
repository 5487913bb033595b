import type { Bracket } from '../corpus/brackets.ts';
import { BreakdownCounter, sentenceBandOf } from './breakdown.ts';
import {
  BracketScorer,
  COLLINS,
  isExact,
  judgeBrackets,
  type BracketParameters,
  type BracketVerdict,
  type JudgedBracket,
  type TaggedTree,
} from './evalb.ts';
import type { Breakdown, BreakdownRow, Focus, Scores, Scoring } from './report.ts';
import type { Tally } from './significance.ts';
import { byMeasure, extend, percentOf } from './tallies.ts';

/** A bracket, a word's tag or a whole sentence that a figure counts. */
export interface PhraseFinding {
  subject: { of: 'gold' | 'system'; bracket: Bracket } | { of: 'word'; position: number } | { of: 'sentence' };
  right: boolean;
}

/** The scores of phrase trees, gathered sentence by sentence. */
export class PhraseEvaluation implements Scoring {
  readonly tallies = byMeasure((): Tally => ({ right: [], of: [] }));
  readonly #parameters: BracketParameters;
  readonly #scorer: BracketScorer;
  readonly #counters: BreakdownCounter[];
  readonly #scoresTags: boolean;

  /** Tags that the system was given should get no score. */
  constructor(breakdowns: readonly Breakdown[], { parameters = COLLINS, scoresTags = true }) {
    this.#scoresTags = scoresTags;
    this.#parameters = parameters;
    this.#scorer = new BracketScorer(parameters);
    this.#counters = breakdowns.map((breakdown) => new BreakdownCounter(breakdown));
  }

  add(gold: TaggedTree, system: TaggedTree): BracketVerdict {
    const verdict = this.#scorer.add(gold, system);
    const { tallies } = this;
    const [expected, found, isValid] = [verdict.gold.length, verdict.system.length, verdict.status === 'valid'];
    const spans = judgeBrackets(gold, system, { ...this.#parameters, labelled: false }).matched;
    extend(tallies.precision, verdict.matched, found);
    extend(tallies.recall, verdict.matched, expected);
    extend(tallies.f1, 2 * verdict.matched, expected + found);
    extend(tallies.unlabelledF1, 2 * spans, expected + found);
    extend(tallies.exact, Number(isExact(verdict)), Number(isValid));
    extend(tallies.tags, verdict.words.filter(({ tagged }) => tagged).length, isValid ? verdict.words.length : 0);
    for (const counter of this.#counters) {
      for (const one of verdict.gold) counter.addGold(groupOf(counter.breakdown, one, verdict), one.matched);
      for (const one of verdict.system) counter.addSystem(groupOf(counter.breakdown, one, verdict));
    }
    return verdict;
  }

  scores(): Scores {
    const scores = this.#scorer.scores();
    const others = byMeasure((measure) => percentOf(this.tallies[measure]));
    return {
      ...others,
      uposManyToOne: null,
      xposManyToOne: null,
      ...scores,
      tags: this.#scoresTags ? scores.tags : null,
    };
  }

  breakdowns(): Partial<Record<Breakdown, BreakdownRow[]>> {
    return Object.fromEntries(this.#counters.map((counter) => [counter.breakdown, counter.rows()]));
  }
}

/** What one sentence adds to a figure. */
export function findInPhrases(focus: Focus, gold: TaggedTree, system: TaggedTree): PhraseFinding[] {
  const measure = 'measure' in focus ? focus.measure : null;
  const verdict = judgeBrackets(gold, system, { ...COLLINS, labelled: measure !== 'unlabelledF1' });
  if (verdict.status !== 'valid') return [];
  const bracketsOf = (of: 'gold' | 'system'): PhraseFinding[] =>
    verdict[of]
      .filter((one) => 'measure' in focus || groupOf(focus.breakdown, one, verdict) === focus.group)
      .map(({ matched, ...bracket }) => ({ subject: { of, bracket }, right: matched }));
  if ('breakdown' in focus) return bracketsOf(focus.of);
  if (measure === 'precision') return bracketsOf('system');
  if (measure === 'recall') return bracketsOf('gold');
  if (measure === 'exact') return [{ subject: { of: 'sentence' }, right: isExact(verdict) }];
  if (measure !== 'tags') return [...bracketsOf('gold'), ...bracketsOf('system')];
  return verdict.words.map(({ position, tagged }) => ({ subject: { of: 'word', position }, right: tagged }));
}

function groupOf(breakdown: Breakdown, { label }: JudgedBracket, { length }: BracketVerdict): string {
  return breakdown === 'label' ? label : sentenceBandOf(length);
}
