import { writeAtomically } from '../../app/formats/write.ts';
import type { Engine, ModelSource } from '../../engine/process/engine.ts';
import { withEngine } from './engine.ts';
import { withModelFile } from './input.ts';
import { deliver } from './output.ts';
import { Terminal } from './terminal.ts';

export interface JudgingFlags {
  threads?: number;
  output?: string;
}

export interface Session {
  engine: Engine;
  model: ModelSource;
  terminal: Terminal;
}

/** Runs a command that makes text with a model, and delivers all of that text or none. */
export function runWithJudge(
  modelPath: string,
  flags: JudgingFlags,
  write: (session: Session) => AsyncIterable<string>,
): Promise<void> {
  return Terminal.run((terminal) =>
    deliver(flags.output, terminal, (path) =>
      withModelFile(modelPath, (bytes) =>
        withEngine(flags.threads, terminal, (engine) =>
          writeAtomically(path, write({ engine, model: { key: modelPath, read: () => bytes }, terminal })),
        ),
      ),
    ),
  );
}

export function formatJson(value: unknown): string {
  return `${JSON.stringify(value, null, 2)}\n`;
}
