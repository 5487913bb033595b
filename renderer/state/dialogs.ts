import { defineStore } from 'pinia';
import { ref } from 'vue';

type WindowDialog = 'new-project' | 'open-project' | 'export' | 'inventory' | 'keys' | 'palette' | 'backups' | 'help';
type EditorDialog = 'flag' | 'row' | 'insert-after' | 'insert-before' | 'split-word' | 'token' | 'comments' | 'figure';
export type DialogName = WindowDialog | EditorDialog;

/** The dialogs that keys, menus and buttons can all open. One shows at a time. */
export const useDialogs = defineStore('dialogs', () => {
  const current = ref<DialogName | null>(null);
  return {
    current,
    open: (name: DialogName) => void (current.value = name),
    close: () => void (current.value = null),
  };
});
