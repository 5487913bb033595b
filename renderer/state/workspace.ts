import { defineStore } from 'pinia';
import { computed, shallowRef } from 'vue';
import type { Workspace } from '../../app/api/views.ts';
import { api, onCoreEvent } from '../host/connection.ts';

export const useWorkspace = defineStore('workspace', () => {
  const current = shallowRef<Workspace | null>(null);

  async function adopt(answer: Promise<Workspace>): Promise<void> {
    current.value = await answer;
  }

  onCoreEvent('workspace', (event) => (current.value = event.workspace));
  void adopt(api.workspace({}));

  const warnings = computed(() => current.value?.warnings ?? []);

  return {
    current,
    warnings,
    cannotSave: computed(() => warnings.value.some(({ severe }) => severe)),
    project: computed(() => current.value?.project ?? null),
    create: (path: string) => adopt(api.createProject({ path })),
    open: (path: string) => adopt(api.openProject({ path })),
    openSample: () => adopt(api.openSample({})),
    restore: (path: string, name: string) => adopt(api.restoreBackup({ path, name })),
    close: () => adopt(api.closeProject({})),
  };
});
