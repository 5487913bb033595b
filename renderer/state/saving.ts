import { useEventListener } from '@vueuse/core';
import { defineStore } from 'pinia';
import { computed, ref, watch } from 'vue';
import { connected } from '../host/connection.ts';
import { useWorkspace } from './workspace.ts';

/** Whether every edit that she has made is on disk. */
export const useSaving = defineStore('saving', () => {
  const workspace = useWorkspace();
  const pending = ref(0);
  const failed = ref(false);

  watch(
    () => workspace.project?.path,
    () => (failed.value = false),
  );

  const state = computed(() => {
    if (pending.value > 0 && connected.value) return 'saving';
    if (failed.value) return 'failed';
    if (workspace.cannotSave) return 'blocked';
    return connected.value ? 'saved' : 'disconnected';
  });

  useEventListener('beforeunload', (event) => {
    if (state.value === 'saving') event.preventDefault();
  });

  return { pending, failed, state };
});
