/** Scores files of phrase trees as EVALB does. */
import { lengthOf, type BracketParameters, type TaggedTree } from '../../../engine/evaluation/evalb.ts';
import { PhraseEvaluation } from '../../../engine/evaluation/phrase-evaluation.ts';
import type { Breakdown } from '../../../engine/evaluation/report.ts';
import type { Problem } from '../../api/views.ts';
import { InputError } from '../../formats/problem.ts';
import { Omissions } from '../files/omissions.ts';
import { oneByOne, type LocatedSentence, type NamedSource } from '../files/reading.ts';
import { latestStructure, taggedTreeOf } from '../runs/phrase-trees.ts';
import { unmatched } from './evaluate.ts';

export interface PhraseScoring {
  parameters: BracketParameters;
  /** As EVALB counts: with punctuation, without empty elements. */
  maxLength?: number;
  by: Breakdown[];
  warn(problem: Problem): void;
}

const NO_TREE: TaggedTree = { tags: [], brackets: [] };

/**
 * Whether every sentence has a phrase tree, and no dependencies of its own that would outdate it. It reads only as
 * far as it must, and hands back a source that starts at the beginning.
 */
export async function lookForPhrases({ name, source }: NamedSource): Promise<NamedSource & { hasPhrases: boolean }> {
  const batches = source[Symbol.asyncIterator]();
  const seen: LocatedSentence[][] = [];
  let hasPhrases = true;
  while (hasPhrases) {
    const next = await batches.next();
    if (next.done) break;
    seen.push(next.value);
    hasPhrases = next.value.every(({ sentence }) => latestStructure(sentence) === 'phrases');
  }
  async function* again(): AsyncGenerator<LocatedSentence[]> {
    yield* seen.splice(0);
    yield* { [Symbol.asyncIterator]: () => batches };
  }
  return { name, source: again(), hasPhrases: hasPhrases && seen.some((batch) => batch.length > 0) };
}

export async function evaluatePhrases(
  gold: NamedSource,
  systems: NamedSource[],
  { parameters, maxLength = Infinity, by, warn }: PhraseScoring,
): Promise<PhraseEvaluation[]> {
  const expected = await Array.fromAsync(oneByOne(gold.source));
  const trees = expected.map(requireTree);
  const evaluations: PhraseEvaluation[] = [];
  for (const { name, source } of systems) {
    const found = pairUp(expected, await Array.fromAsync(oneByOne(source)), gold.name, name);
    const evaluation = new PhraseEvaluation(by, { parameters });
    const omissions = new Omissions();
    for (const [index, answer] of found.entries()) {
      if (lengthOf(trees[index], parameters) > maxLength) continue;
      const { status } = evaluation.add(trees[index], answer ? requireTree(answer) : NO_TREE);
      if (!answer) omissions.add(expected[index], `not scored: ${name} has no tree on this line`);
      else if (status === 'error')
        omissions.add(answer, `not scored: its words, less those tagged as punctuation, are not those in ${gold.name}`);
    }
    omissions.problems().forEach(warn);
    if (evaluation.scores().words === 0) {
      const within = maxLength === Infinity ? '' : ` of up to ${maxLength} words`;
      throw new InputError({
        file: name,
        line: null,
        cause: `no sentence${within} can be scored against ${gold.name}`,
      });
    }
    evaluations.push(evaluation);
  }
  return evaluations;
}

/** In order. But a parser that writes a tree a line leaves the line empty where it fails, and then lines are paired. */
function pairUp(
  expected: LocatedSentence[],
  found: LocatedSentence[],
  gold: string,
  system: string,
): (LocatedSentence | undefined)[] {
  if (found.length === expected.length) return found;
  if (found.length > expected.length) throw unmatched(found[expected.length], gold);
  const byLine = new Map(found.map((one) => [one.line, one]));
  const isByLine = expected.every(({ line }, index) => line === index + 1) && byLine.size === found.length;
  if (!isByLine || found.at(-1)?.line !== expected.length) throw unmatched(expected[found.length], system);
  return expected.map(({ line }) => byLine.get(line));
}

function requireTree({ sentence, file, line }: LocatedSentence): TaggedTree {
  const tree = taggedTreeOf(sentence);
  if (!tree) throw new InputError({ file, line, cause: 'this sentence has no phrase tree' });
  return tree;
}
