import { isPunctuation } from '../../../engine/corpus/punctuation.ts';
import { Evaluation } from '../../../engine/evaluation/evaluation.ts';
import type { Breakdown } from '../../../engine/evaluation/report.ts';
import { excerpt, InputError } from '../../formats/problem.ts';
import { oneByOne, type LocatedSentence, type NamedSource } from '../files/reading.ts';
import { toTokens } from '../tokens.ts';

/** Scores each system's analysis of the gold file's sentences. `maxLength` counts words without punctuation. */
export async function evaluate(
  gold: NamedSource,
  systems: NamedSource[],
  { maxLength = Infinity, by = [] }: { maxLength?: number; by?: Breakdown[] },
): Promise<Evaluation[]> {
  const sides = systems.map(({ name, source }) => ({
    name,
    answers: oneByOne(source),
    evaluation: new Evaluation(by),
  }));
  try {
    for await (const expected of oneByOne(gold.source)) {
      const tokens = toTokens(expected.sentence.words);
      const counts = tokens.filter((token) => !isPunctuation(token)).length <= maxLength;
      for (const { name, answers, evaluation } of sides) {
        const found = await answers.next();
        if (found.done) throw unmatched(expected, name);
        requireSameWords(expected, found.value);
        if (counts) evaluation.add(tokens, toTokens(found.value.sentence.words));
      }
    }
    for (const { answers } of sides) {
      const extra = await answers.next();
      if (!extra.done) throw unmatched(extra.value, gold.name);
    }
  } finally {
    await Promise.all(sides.map(({ answers }) => answers.return(undefined)));
  }
  for (const { name, evaluation } of sides) requireScore(evaluation, gold.name, name, maxLength);
  return sides.map(({ evaluation }) => evaluation);
}

function requireScore(evaluation: Evaluation, gold: string, system: string, maxLength: number): void {
  const { uas, upos, xpos, words } = evaluation.scores();
  if ((uas ?? upos ?? xpos) !== null) return;
  if (words > 0) throw new InputError({ file: system, line: null, cause: 'there are no heads or tags to score' });
  const within = maxLength === Infinity ? '' : ` in sentences of up to ${maxLength} words`;
  const cause = `there are no heads to score against${within}, and no column of tags that both files fill`;
  throw new InputError({ file: gold, line: null, cause });
}

export function unmatched({ file, line }: LocatedSentence, shorter: string): InputError {
  return new InputError({ file, line, cause: `${shorter} ends before this sentence` });
}

function requireSameWords(expected: LocatedSentence, { sentence, file, line }: LocatedSentence): void {
  const [wanted, given] = [expected.sentence.words, sentence.words];
  const index = wanted.findIndex(
    (word, at) => at < given.length && word.form.normalize() !== given[at].form.normalize(),
  );
  if (index < 0 && wanted.length === given.length) return;
  const other = `${expected.file}:${expected.line}`;
  const cause =
    index < 0
      ? `this sentence has ${given.length} words, but the one at ${other} has ${wanted.length}`
      : `word ${index + 1} is ${excerpt(given[index].form)}, but at ${other} it is ${excerpt(wanted[index].form)}`;
  throw new InputError({ file, line, cause });
}
