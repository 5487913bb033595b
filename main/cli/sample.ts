import { runWithJudge, type JudgingFlags } from './judging.ts';

export function runSample(modelPath: string, flags: JudgingFlags & { count: number; seed: number }): Promise<void> {
  return runWithJudge(modelPath, flags, async function* ({ engine, model }) {
    for (const sentence of await engine.sample(model, flags.count, flags.seed)) yield `${sentence}\n`;
  });
}
