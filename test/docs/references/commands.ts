import { Help, type Command, type Option } from 'commander';
import { createProgram } from '../../../main/cli/program.ts';
import { capitalized, code, codes, page, table } from './markdown.ts';

const isForReading = (option: Option) => option.helpGroupHeading === 'Reading:';

export function commandsPage() {
  const { commands } = createProgram();
  const reading = commands.map(({ options }) => options.filter(isForReading));
  const all = reading.reduce((most, options) => (options.length > most.length ? options : most));
  return page('Commands and options', 'main/cli/declarations', [
    `\`espalier COMMAND --help\` prints the same. [The command line](command-line.md) has examples, the exit status and the
JSON that commands print. With no command, \`espalier [PROJECT]\` opens the desktop app, or else says why not and serves.`,
    table(
      ['Command', 'Does'],
      commands.map((command) => [`[${code(command.name())}](#${command.name()})`, capitalized(command.description())]),
    ),
    ...commands.flatMap((command) => describeCommand(command, all)),
    '## Reading options',
    listOptions(all),
  ]);
}

function describeCommand(command: Command, reading: Option[]) {
  const own = command.options.filter((option) => !isForReading(option));
  const taken = command.options.filter(isForReading).map(({ long }) => long);
  const lacking = reading.map(({ long }) => long).filter((long) => !taken.includes(long));
  const exception = lacking.length ? `, but for those of plain text` : '';
  const note = taken.length ? ` also takes the [reading options](#reading-options)${exception}.` : '';
  return [
    `## ${command.name()}`,
    code(new Help().commandUsage(command)) + note,
    ...(own.length ? [listOptions(own)] : []),
  ];
}

function listOptions(options: Option[]) {
  const describe = ({ description, argChoices, defaultValue, mandatory }: Option) =>
    [
      capitalized(description),
      argChoices && `Values: ${codes(argChoices)}`,
      defaultValue !== undefined && `Default: ${code(defaultValue)}`,
      mandatory && 'Required',
    ]
      .filter(Boolean)
      .join('. ');
  return table(
    ['Option', 'Means'],
    options.map((option) => [code(option.flags), describe(option)]),
  );
}
