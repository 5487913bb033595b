import { InvalidArgumentError, Option, type Command } from 'commander';
import { jsonOption, outputOption, seedOption, threadsOption, wholeNumber, withTextOptions } from '../options.ts';

const MOST_SAMPLES = 1_000_000;

function anyNumber(text: string): number {
  if (text.trim() && Math.abs(Number(text)) <= 1e100) return Number(text);
  throw new InvalidArgumentError('It must be a number.');
}

export function declareJudgingCommands(command: (name: string, description: string) => Command): void {
  command('sample <model>', 'draw sentences from a trigram model, one a line')
    .requiredOption('--count <n>', 'how many', wholeNumber(0, MOST_SAMPLES))
    .addOption(seedOption())
    .addOption(outputOption())
    .action(async (model, options) => (await import('../sample.ts')).runSample(model, options));

  withTextOptions(
    command('score <model> <file>', 'give each sentence, or each line of text, its log-probability or margin')
      .option('--oddness', 'give its oddness instead, which is fair across lengths')
      .addOption(
        new Option('--against <bad>', 'measure how well the scores tell the file from these bad sentences').conflicts(
          'oddness',
        ),
      )
      .addOption(threadsOption())
      .addOption(jsonOption())
      .addOption(outputOption()),
  ).action(async (model, file, options) => (await import('../score.ts')).runScore(model, file, options));

  command('rerank <model> <nbest>', 'choose from Moses n-best lists, with the model’s score as one more feature')
    .option('--tune <nbest>', 'lists on which all the weights are tuned for BLEU')
    .option('--references <files...>', 'translations of the tuning sentences, one a line')
    .addOption(
      new Option('--weight <number>', 'without tuning, add the score so many times to the total')
        .argParser(anyNumber)
        .default(1)
        .conflicts('tune'),
    )
    .addOption(new Option('--lists', 'write the whole lists in their new order, not only the best').conflicts('json'))
    .option('--encoding <name>', 'the encoding, such as windows-1251 (default: detected)')
    .addOption(seedOption())
    .addOption(threadsOption())
    .addOption(jsonOption())
    .addOption(outputOption())
    .action(async (model, file, options) => (await import('../rerank.ts')).runRerank(model, file, options));
}
