import { commandsOf, type ActionGroup } from '../../../renderer/review/commands.ts';
import { PHRASE_ACTIONS } from '../../../renderer/review/keys.ts';
import { text } from '../../../renderer/strings/keys.ts';
import { text as shell } from '../../../renderer/strings/shell.ts';
import { page, table } from './markdown.ts';

const kbd = (keys: string) => `<kbd>${keys}</kbd>`;

export function keysPage() {
  return page('Keys', 'renderer/strings/keys.ts', [
    `In the app, <kbd>?</kbd> lists these. On a Mac, ⌘ stands for Ctrl. Under a non-Latin layout, letters go by their place
on a US keyboard. [The editor](editor.md) and [Phrase trees](phrases.md) say what each edit does, and the Compare screen
has [keys of its own](comparing.md#adjudicating).`,
    `## ${text.groups.anywhere}`,
    table(
      ['Key', 'Does'],
      Object.entries(text.window).map(([action, keys]) => [kbd(keys), shell.commands[action]]),
    ),
    ...Object.keys(PHRASE_ACTIONS).flatMap((group: ActionGroup) => [`## ${text.groups[group]}`, listGroup(group)]),
  ]);
}

function listGroup(group: ActionGroup) {
  const sides = [commandsOf('dependencies', group), commandsOf('phrases', group)];
  const rows = [...new Set(sides.flat().map(({ keys }) => keys))].map((keys) => {
    const [arcs, phrases] = sides.map((commands) => commands.find((command) => command.keys === keys)?.title ?? '');
    return [kbd(keys), arcs, phrases === arcs ? 'The same' : phrases];
  });
  return table(['Key', 'In a dependency tree', 'In a phrase tree'], rows);
}
