import { useColorMode, useEventListener } from '@vueuse/core';
import { defineStore } from 'pinia';
import type { MenuCommand } from '../../app/api/host.ts';
import { useBackups } from '../backups/backups.ts';
import { useAdjudication } from '../compare/adjudication.ts';
import { host } from '../host/connection.ts';
import { useIntake } from '../import/intake.ts';
import { useSentence } from '../review/sentence.ts';
import { revert } from '../review/undo.ts';
import { useCorpora } from '../state/corpora.ts';
import { useDialogs } from '../state/dialogs.ts';
import { usePlace } from '../state/place.ts';
import { useWorkspace } from '../state/workspace.ts';
import { focusOf, windowAction } from './keyboard.ts';

export type Command = MenuCommand | 'inventory' | 'palette' | 'theme';

/** What the whole window can be asked to do, by a menu, a key, a button or the palette. */
export const useCommands = defineStore('commands', () => {
  const backups = useBackups();
  const corpora = useCorpora();
  const dialogs = useDialogs();
  const intake = useIntake();
  const place = usePlace();
  const sentence = useSentence();
  const workspace = useWorkspace();
  const theme = useColorMode({ storageKey: 'espalier.theme', disableTransition: false });

  const actions: Record<Command, () => unknown> = {
    'new-project': () => intake.newProject(),
    'open-project': () => intake.openProject(),
    'close-project': () => sentence.inTurn(workspace.close),
    backups: () => workspace.project && backups.show(workspace.project.path),
    import: () => intake.chooseFiles(),
    export: () => dialogs.open('export'),
    inventory: () => dialogs.open('inventory'),
    undo: () => travel('undo'),
    redo: () => travel('redo'),
    help: () => dialogs.open('help'),
    keys: () => dialogs.open('keys'),
    palette: () => dialogs.open('palette'),
    theme: () => (theme.value = theme.value === 'dark' ? 'light' : 'dark'),
  };

  /** On Compare she stays among the differences. */
  function travel(way: 'undo' | 'redo'): unknown {
    return place.screen === 'compare' && useAdjudication().comparison ? useAdjudication().revert(way) : revert(way);
  }

  function available(command: Command): boolean {
    if (['export', 'inventory', 'undo', 'redo'].includes(command)) return corpora.current !== null;
    return !['close-project', 'backups'].includes(command) || workspace.project !== null;
  }

  function run(command: Command): void {
    if (available(command)) actions[command]();
  }

  host.onMenuCommand((command) => {
    const inField = focusOf(document.activeElement) === 'field';
    if (inField && (command === 'undo' || command === 'redo')) document.execCommand(command);
    else run(command);
  });

  useEventListener('keydown', (event) => {
    const action = event.key === 'F1' ? 'help' : windowAction(event, focusOf(event.target));
    if (!action) return;
    event.preventDefault();
    if (!document.querySelector('[role=dialog]')) run(action);
  });

  return { all: Object.keys(actions) as Command[], available, run };
});
