import { Option, type Command } from 'commander';
import { DEFAULT_QUEUE_ORDER, QUEUE_ORDERS } from '../../../app/api/choices.ts';
import { BREAKDOWNS, SHOWN_FOR } from '../../../app/api/measures.ts';
import { PHRASE_FORMATS } from '../../../app/treebank/phrases/tree.ts';
import { PHRASE_DECODINGS } from '../../../engine/constituency/bracketer.ts';
import {
  addSetting,
  jsonOption,
  nonBlank,
  outputOption,
  seedOption,
  threadsOption,
  wholeNumber,
  withReadOptions,
  withTextOptions,
} from '../options.ts';

export function declareModelCommands(command: (name: string, description: string) => Command): void {
  command('methods', 'list the training methods and their settings')
    .addOption(jsonOption())
    .action(async (options) => (await import('../methods.ts')).runMethods(options));

  withTextOptions(
    command('train', 'train a model on text, trees or both')
      .option('--method <id>', 'one of those that “espalier methods” lists', 'auto')
      .option('--text <files...>', 'sentences whose trees, if any, are never read')
      .option('--trees <files...>', 'trusted trees, whole or partial')
      .option('--select <files...>', 'trees that only choose among settings and stages')
      .option('--oracle <files...>', 'trees on which every candidate is scored, and which choose nothing')
      .option('--dictionary <file>', 'for the taggers: a word and its tags on each line, or a tagged treebank')
      .option('--negatives <files...>', 'for a judge: bad sentences, one a line, in place of sampled ones')
      .option('--from-model <model>', 'start from this model')
      .option('--set <key=value>', 'a setting; several values, as in smoothing=0,1, make a sweep', addSetting)
      .option(
        '--hold-out <n>',
        'without --select, hold out every tenth sentence and score on those of up to n words',
        wholeNumber(1),
      )
      .option('--checkpoint <folder>', 'keep each finished trial here, and go on from those already there')
      .addOption(
        new Option(
          '--print-commands <folder>',
          'train nothing; print a command for each trial, whose model goes here',
        ).conflicts(['checkpoint', 'output', 'json']),
      )
      .addOption(seedOption())
      .addOption(threadsOption())
      .addOption(jsonOption())
      .option('-o, --output <model>', 'the model file to write'),
  ).action(async (options) => (await import('../train.ts')).runTrain(options));

  withTextOptions(
    command('select <models...>', 'choose among the models of a sweep; give the files that they were trained with')
      .option('--select <files...>', 'trees that choose')
      .option('--text <files...>', 'without --select: the text, whose held-out tenth chooses')
      .option('--trees <files...>', 'the training trees, which never choose')
      .option('--negatives <files...>', 'for judges: the bad sentences, which are kept out of the text')
      .option('--oracle <files...>', 'trees on which every model is scored, and which choose nothing')
      .addOption(threadsOption())
      .addOption(jsonOption())
      .option('-o, --output <model>', 'copy the chosen model here'),
  ).action(async (models, options) => (await import('../select.ts')).runSelect(models, options));

  command('import-models <project> <models...>', 'add models to a corpus as one run, and use the best')
    .requiredOption('--corpus <name>', 'the corpus that they are for', nonBlank)
    .action(async (project, models, options) =>
      (await import('../import-models.ts')).runImportModels(project, models, options),
    );

  withTextOptions(
    command('parse <model> <file>', 'give every sentence a tree, and tags where it has none')
      .option('--keep', 'keep the heads, labels, brackets and tags that the file has, and parse around them')
      .addOption(
        new Option(
          '--to <format>',
          'the format to write (default: conllu for a dependency model, else brackets)',
        ).choices(['conllu', ...PHRASE_FORMATS]),
      )
      .addOption(
        new Option('--decoding <rule>', 'how a phrase grammar picks its tree')
          .choices(PHRASE_DECODINGS)
          .default('max-rule'),
      )
      .addOption(threadsOption())
      .addOption(outputOption()),
  ).action(async (model, file, options) => (await import('../parse.ts')).runParse(model, file, options));

  withReadOptions(
    command('evaluate <gold> <system>', 'score one analysis against another')
      .option(
        '--max-length <n>',
        'only sentences of up to so many words; punctuation counts in phrase trees alone, as in EVALB',
        wholeNumber(1),
      )
      .addOption(
        new Option('--structure <kind>', 'which trees to score (default: phrases, if all files have them)').choices(
          Object.keys(SHOWN_FOR),
        ),
      )
      .addOption(
        new Option('--parameters <file>', 'an EVALB parameter file, in place of COLLINS.prm').conflicts('structure'),
      )
      .option('--against <other>', 'score this analysis too, and test whether the two differ by more than chance')
      .addOption(new Option('--by <kinds...>', 'break the scores down').choices(BREAKDOWNS))
      .addOption(seedOption())
      .addOption(jsonOption())
      .addOption(new Option('--csv', 'print the scores, or with --by the breakdowns, as CSV').conflicts('json')),
  ).action(async (gold, system, options) => (await import('../evaluate.ts')).runEvaluate(gold, system, options));

  const orders = QUEUE_ORDERS.filter((order) => order !== 'errors');
  withReadOptions(
    command('simulate <gold>', 'replay the correction loop, with a gold file as the linguist')
      .option('--test <file>', 'score each model on these trees')
      .option('--sentences <n>', 'stop after so many sentences (default: 200, unless --words is given)', wholeNumber(0))
      .option('--words <n>', 'stop after so many words, punctuation not counted', wholeNumber(1))
      .addOption(
        new Option('--order <order>', 'the order of the review queue').choices(orders).default(DEFAULT_QUEUE_ORDER),
      )
      .option('--raw', 'withhold the tags too')
      .addOption(seedOption())
      .addOption(threadsOption())
      .addOption(jsonOption()),
  ).action(async (gold, options) => (await import('../simulate.ts')).runSimulate(gold, options));
}
