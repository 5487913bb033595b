import { writeAtomically } from '../../app/formats/write.ts';
import { chooseModel, describeModelFiles } from '../../app/services/runs/model-choice.ts';
import { describeChoice } from './choice.ts';
import { withEngine } from './engine.ts';
import { inputFile, requireOneStandardInput } from './input.ts';
import { deliver, print, printJson } from './output.ts';
import { UsageError } from './status.ts';
import { Terminal } from './terminal.ts';
import { dataPaths, readData, type DataFlags } from './training-flags.ts';

export function runSelect(paths: string[], flags: DataFlags): Promise<void> {
  requireOneStandardInput(dataPaths(flags));
  if (paths.includes('-') || flags.output === '-') throw new UsageError('Here a model must be a file, not -.');
  if (!flags.select && !flags.text && !flags.trees)
    throw new UsageError(
      'Give the trees to choose by (--select), or the text that the models were trained on (--text).',
    );
  return Terminal.run((terminal) =>
    withEngine(flags.threads, terminal, async (engine) => {
      const models = await describeModelFiles(engine, [...new Set(paths)].sort().map(inputFile));
      const data = await readData(flags, models[0].method, terminal);
      const { winner, candidates } = await chooseModel(engine, models, data, terminal);
      if (flags.output !== undefined)
        await deliver(flags.output, terminal, (path) => writeAtomically(path, [winner.source.read()]));
      const notes = describeChoice(candidates);
      if (notes.length > 0) terminal.say(notes.join(' '));
      if (!flags.json) return print(`${winner.name}\n`);
      const { name, method, settings, seed } = winner;
      const named = candidates.map((candidate, index) => ({ model: models[index].name, ...candidate }));
      return printJson({ model: name, method, settings, seed, candidates: named });
    }),
  );
}
