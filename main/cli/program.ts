// Only declarations. Each command's code is loaded when it is called, so that starting is quick.
import { existsSync } from 'node:fs';
import { Command } from 'commander';
import manifest from '../../package.json' with { type: 'json' };
import { declareFileCommands } from './declarations/files.ts';
import { declareJudgingCommands } from './declarations/judging.ts';
import { declareModelCommands } from './declarations/models.ts';
import { declareSearchCommands } from './declarations/search.ts';
import { wholeNumber } from './options.ts';
import { UsageError } from './status.ts';

export function createProgram(): Command {
  const program = new Command('espalier')
    .description(`${manifest.description}. With no command, it opens the desktop app.`)
    .usage('[project] | <command> [options]')
    .version(manifest.version)
    .exitOverride()
    .enablePositionalOptions()
    .showHelpAfterError('Add --help to see the usage.')
    .helpCommand(true)
    .argument('[project]', 'a .espalier file')
    .allowExcessArguments()
    .action(async (project: string | undefined) => {
      requireProjectName(program.args);
      await (await import('./open.ts')).open(project);
    });
  const command = (name: string, description: string): Command =>
    program.command(name).description(description).allowExcessArguments(false);

  command('serve [project]', 'serve the interface to a browser on this computer, and print its address')
    .option('--port <n>', 'the port on 127.0.0.1 (default: any that is free)', wholeNumber(0, 65535))
    .action(async (project, options) => (await import('./serve.ts')).serve(project, options));

  declareFileCommands(command);
  declareSearchCommands(command);
  declareModelCommands(command);
  declareJudgingCommands(command);
  return program;
}

/** A mistyped command must not open a new project of that name. */
function requireProjectName([first, ...rest]: string[]): void {
  if (first === undefined || (rest.length === 0 && (/\.espalier$/i.test(first) || existsSync(first)))) return;
  throw new UsageError(`“${first}” is neither a command nor a project. “espalier --help” lists the commands.`);
}
