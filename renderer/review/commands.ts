import type { Structure } from '../../app/treebank/analysis.ts';
import { text } from '../strings/keys.ts';
import { EDITOR_ACTIONS, PHRASE_ACTIONS, type EditorAction } from './keys.ts';

export type ActionGroup = keyof typeof PHRASE_ACTIONS;

export interface EditorCommand {
  action: EditorAction;
  title: string;
  keys: string;
}

/** What menus, the palette and the list of keys offer for this kind of tree. */
export function commandsOf(structure: Structure, ...groups: ActionGroup[]): EditorCommand[] {
  const actions: Partial<Record<ActionGroup, readonly EditorAction[]>> =
    structure === 'phrases' ? PHRASE_ACTIONS : EDITOR_ACTIONS;
  const titles: Partial<Record<EditorAction, string>> = structure === 'phrases' ? text.inPhrases : {};
  return groups
    .flatMap((group) => actions[group] ?? [])
    .map((action) => ({ action, ...text.editor[action], title: titles[action] ?? text.editor[action].title }));
}
