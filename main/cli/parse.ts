import { formatConllu } from '../../app/formats/conllu/block.ts';
import { TreebankOutput } from '../../app/formats/output.ts';
import { writeAtomically } from '../../app/formats/write.ts';
import { bracketSentences } from '../../app/services/runs/bracket-file.ts';
import { parseSentences } from '../../app/services/runs/parse-file.ts';
import type { PhraseFormat } from '../../app/treebank/phrases/tree.ts';
import type { PhraseDecoding } from '../../engine/constituency/bracketer.ts';
import type { Engine } from '../../engine/process/engine.ts';
import { withEngine } from './engine.ts';
import { readInput, withModelFile, type ReadFlags } from './input.ts';
import { deliver } from './output.ts';
import { Terminal } from './terminal.ts';

interface ParseFlags extends ReadFlags {
  keep?: boolean;
  to?: 'conllu' | PhraseFormat;
  decoding: PhraseDecoding;
  threads?: number;
  output?: string;
}

export function runParse(modelPath: string, file: string, flags: ParseFlags): Promise<void> {
  const { keep = false, decoding } = flags;
  return Terminal.run((terminal) => {
    async function* chunks(engine: Engine, bytes: Uint8Array): AsyncGenerator<string> {
      const model = { key: modelPath, read: () => bytes };
      const { kind, fills } = await engine.describe(model);
      const source = readInput([file], flags, terminal, 'Parsing');
      const format = flags.to ?? (kind === 'dependencies' ? 'conllu' : 'brackets');
      if (kind === 'dependencies' && format === 'conllu') {
        for await (const batch of parseSentences(engine, model, source, { keep, fills }))
          yield batch.map(formatConllu).join('');
        return;
      }
      const output = new TreebankOutput(format);
      // A dependency model parses from the given tags, whatever it is asked to write.
      const options = { keep, keepTags: keep || kind === 'dependencies', decoding };
      for await (const batch of bracketSentences(engine, model, source, options))
        yield batch.map((sentence) => output.write(sentence)).join('');
      yield output.end();
    }
    return deliver(flags.output, terminal, (path) =>
      withModelFile(modelPath, (model) =>
        withEngine(flags.threads, terminal, (engine) => writeAtomically(path, chunks(engine, model))),
      ),
    );
  });
}
