import { Option, type Command } from 'commander';
import { READ_FORMATS } from '../../../app/api/choices.ts';
import { TREE_USES } from '../../../app/treebank/analysis.ts';
import { formatOption, jsonOption, nonBlank, outputOption, wholeNumber, withTextOptions } from '../options.ts';

export function declareFileCommands(command: (name: string, description: string) => Command): void {
  withTextOptions(
    command('import <project> <files...>', 'add files to a corpus, creating the project if need be')
      .requiredOption('--corpus <name>', 'the corpus to create or add to', nonBlank)
      .addOption(new Option('--trees <use>', 'what the files’ trees are for').choices(TREE_USES).default('trusted')),
  ).action(async (project, files, options) => (await import('../import.ts')).runImport(project, files, options));

  command('export <project>', 'write a corpus as the editor shows it')
    .option('--corpus <name>', 'the corpus; needed if the project has several', nonBlank)
    .addOption(formatOption())
    .addOption(
      new Option('--only <part>', 'accepted sentences alone, or corrections with all else as imported').choices([
        'accepted',
        'corrections',
      ]),
    )
    .addOption(outputOption())
    .action(async (project, options) => (await import('../export.ts')).runExport(project, options));

  withTextOptions(
    command('convert <file>', 'write a file in another format')
      .addOption(formatOption().makeOptionMandatory())
      .addOption(outputOption()),
  ).action(async (file, options) => (await import('../convert.ts')).runConvert(file, options));

  command('validate <files...>', 'list every breach of the format’s rules and of Universal Dependencies')
    .option(
      '--level <n>',
      '1: the format; 2: trees, tags and text; 3: the guidelines, as warnings',
      wholeNumber(1, 3),
      3,
    )
    .option('--tags <list>', 'the corpus’s own tags, with commas between them')
    .option('--labels <list>', 'the corpus’s own relations, likewise')
    .option('--inventory <file>', 'a file with the lines “tags: …” and “labels: …”')
    .addOption(new Option('--from <format>', 'the format to check (default: detected)').choices(READ_FORMATS))
    .addOption(jsonOption())
    .action(async (files, options) => (await import('../validate.ts')).runValidate(files, options));

  command('head-rules', 'print the default head rules, to edit and give to --head-rules').action(async () => {
    const { DEFAULT_HEAD_RULES } = await import('../../../app/treebank/phrases/default-rules.ts');
    await (await import('../output.ts')).print(DEFAULT_HEAD_RULES);
  });
}
