import { BLANK, UNKNOWN, type Tokens } from '../corpus/corpus.ts';
import { judgeWords, type Verdict } from './attachment.ts';
import { countBrackets } from './brackets.ts';
import { BreakdownCounter, groupArcs } from './breakdown.ts';
import type { Breakdown, BreakdownRow, Focus, Measure, Scores, Scoring } from './report.ts';
import { total, type Tally } from './significance.ts';
import { TagScorer } from './tagging.ts';
import { byMeasure, extend, percentOf } from './tallies.ts';

const ARC_MEASURES = ['uas', 'las', 'directed', 'undirected'] as const;

type WordMeasure = (typeof ARC_MEASURES)[number] | 'tags' | 'upos' | 'xpos';

/** A word, or with no position a whole sentence, that a figure counts. */
export interface Finding {
  position: number | null;
  right: boolean;
}

/** The scores of dependency trees and tags, gathered sentence by sentence. */
export class Evaluation implements Scoring {
  readonly tallies = byMeasure((): Tally => ({ right: [], of: [] }));
  readonly #tags = { upos: new TagScorer('upos'), xpos: new TagScorer('xpos') };
  readonly #counters: BreakdownCounter[];
  #hasHeads = false;

  constructor(breakdowns: readonly Breakdown[]) {
    this.#counters = breakdowns.map((breakdown) => new BreakdownCounter(breakdown));
  }

  add(gold: Tokens, system: Tokens): void {
    const verdicts = judgeWords(gold, system);
    for (const measure of [...ARC_MEASURES, 'tags', 'upos', 'xpos'] as const) {
      const findings = findWords(measure, gold, system, verdicts);
      extend(this.tallies[measure], findings.filter(({ right }) => right).length, findings.length);
    }
    const brackets = countBrackets(gold, system);
    const { gold: expected, system: found, matched } = brackets ?? { gold: 0, system: 0, matched: 0 };
    extend(this.tallies.precision, matched, found);
    extend(this.tallies.recall, matched, expected);
    extend(this.tallies.f1, 2 * matched, expected + found);
    extend(
      this.tallies.exact,
      Number(brackets !== null && 2 * matched === expected + found),
      Number(brackets !== null),
    );
    for (const scorer of Object.values(this.#tags)) scorer.add(gold, system);
    for (const counter of this.#counters) {
      for (const arc of groupArcs(counter.breakdown, gold, system, verdicts)) {
        counter.addGold(arc.gold, arc.right);
        if (arc.system !== null) counter.addSystem(arc.system);
      }
    }
    this.#hasHeads ||= system.some(({ head }) => head !== UNKNOWN);
  }

  scores(): Scores {
    const { of } = this.tallies.uas;
    return {
      ...byMeasure((measure) => this.#score(measure)),
      uposManyToOne: this.#tags.upos.manyToOne(),
      xposManyToOne: this.#tags.xpos.manyToOne(),
      sentences: of.length,
      words: total(of),
    };
  }

  breakdowns(): Partial<Record<Breakdown, BreakdownRow[]>> {
    return Object.fromEntries(this.#counters.map((counter) => [counter.breakdown, counter.rows()]));
  }

  #score(measure: Measure): number | null {
    const isTag = measure === 'upos' || measure === 'xpos';
    const attempted = isTag ? this.#tags[measure].manyToOne() !== null : measure === 'tags' || this.#hasHeads;
    return attempted ? percentOf(this.tallies[measure]) : null;
  }
}

/** What one sentence adds to a figure. */
export function findInSentence(focus: Focus, gold: Tokens, system: Tokens): Finding[] {
  const verdicts = judgeWords(gold, system);
  if ('breakdown' in focus)
    return groupArcs(focus.breakdown, gold, system, verdicts).filter((arc) => arc[focus.of] === focus.group);
  const { measure } = focus;
  if (measure === 'unlabelledF1') return [];
  if (measure !== 'precision' && measure !== 'recall' && measure !== 'f1' && measure !== 'exact')
    return findWords(measure, gold, system, verdicts);
  const counts = countBrackets(gold, system);
  if (!counts) return [];
  const [precision, recall] = [counts.matched === counts.system, counts.matched === counts.gold];
  const exact = precision && recall;
  return [{ position: null, right: { precision, recall, f1: exact, exact }[measure] }];
}

function findWords(measure: WordMeasure, gold: Tokens, system: Tokens, verdicts: Verdict[]): Finding[] {
  const findings: Finding[] = [];
  if (measure === 'upos' || measure === 'xpos') {
    for (const [position, word] of gold.entries())
      if (word[measure] !== BLANK) findings.push({ position, right: word[measure] === system[position][measure] });
  } else {
    for (const { position, [measure]: right } of verdicts) if (right !== null) findings.push({ position, right });
  }
  return findings;
}
