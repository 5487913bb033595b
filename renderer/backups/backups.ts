import { defineStore } from 'pinia';
import { ref } from 'vue';
import { useDialogs } from '../state/dialogs.ts';

/** Whose backups the dialog shows. That project need not be open, or even exist. */
export const useBackups = defineStore('backups', () => {
  const dialogs = useDialogs();
  const path = ref('');

  function show(projectPath: string): void {
    path.value = projectPath;
    dialogs.open('backups');
  }

  return { path, show };
});
