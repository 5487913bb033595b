import { InputError } from '../../app/formats/problem.ts';
import type { Reading } from '../../app/services/files/reading.ts';
import { readForms, scoreSentences } from '../../app/services/judging/files-scoring.ts';
import { accuracy, averagePrecision, pairwiseAccuracy, type Contrasted } from '../../engine/language/measures.ts';
import { inputFile, readOptionsOf, requireOneStandardInput, skipped, type ReadFlags } from './input.ts';
import { formatJson, runWithJudge, type JudgingFlags } from './judging.ts';

interface ScoreFlags extends ReadFlags, JudgingFlags {
  oddness?: boolean;
  against?: string;
  json?: boolean;
}

const TITLES = { accuracy: 'Accuracy', averagePrecision: 'Average precision', pairwise: 'Pairwise accuracy' };

export function runScore(modelPath: string, file: string, flags: ScoreFlags): Promise<void> {
  requireOneStandardInput([file, flags.against]);
  return runWithJudge(modelPath, flags, async function* ({ engine, model, terminal }) {
    const { forms, threshold } = await engine.outline(model);
    const reading: Reading = {
      options: readOptionsOf(flags),
      skipUnreadable: flags.skipUnreadable ?? false,
      onProblem: (kind, problem) => terminal.warn([kind === 'error' ? skipped(problem) : problem]),
    };
    const scoreFile = (path: string): AsyncIterable<number[]> =>
      scoreSentences(
        { engine, model, measure: flags.oddness ? 'oddness' : 'score' },
        readForms(inputFile(path), forms, reading, terminal),
      );
    const scoreSome = async (path: string): Promise<number[]> => {
      const scores = (await Array.fromAsync(scoreFile(path))).flat();
      if (scores.length > 0) return scores;
      throw new InputError({ file: inputFile(path).name, line: null, cause: 'there is no sentence in it' });
    };
    if (flags.against !== undefined)
      yield measure({ real: await scoreSome(file), bad: await scoreSome(flags.against) }, threshold, flags);
    else if (flags.json) yield formatJson({ scores: (await Array.fromAsync(scoreFile(file))).flat() });
    else for await (const scores of scoreFile(file)) yield scores.map((score) => `${score.toFixed(6)}\n`).join('');
  });
}

function measure(scores: Contrasted<number>, threshold: number | null, { json }: ScoreFlags): string {
  const [real, bad] = [scores.real.length, scores.bad.length];
  const measures = {
    accuracy: threshold === null ? null : accuracy(scores, threshold),
    averagePrecision: averagePrecision(scores),
    pairwise: real === bad ? pairwiseAccuracy(scores) : null,
  };
  if (json) return formatJson({ real, bad, ...measures });
  return Object.entries(measures)
    .filter(([, value]) => value !== null)
    .map(([key, value]) => `${TITLES[key as keyof typeof TITLES].padEnd(19)}${value?.toFixed(2).padStart(6)}\n`)
    .join('');
}
