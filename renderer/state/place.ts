import { useLocalStorage } from '@vueuse/core';
import { defineStore } from 'pinia';
import { computed } from 'vue';
import { useWorkspace } from './workspace.ts';

export const SCREENS = ['corpus', 'review', 'runs', 'grammar', 'evaluate', 'judge', 'search', 'compare'] as const;
type Screen = (typeof SCREENS)[number];

interface Place {
  screen: Screen;
  corpusId: number | null;
  /** The sentence last open in each corpus. */
  sentenceIds: Record<number, number | undefined>;
}

const START: Place = { screen: 'corpus', corpusId: null, sentenceIds: {} };

/** Where she is in each project, kept across reloads. */
export const usePlace = defineStore('place', () => {
  const workspace = useWorkspace();
  const places = useLocalStorage<Record<string, Place>>('espalier.places', {}, { listenToStorageChanges: false });
  const current = computed(() => places.value[workspace.project?.path ?? ''] ?? START);

  function go(change: Partial<Place>): void {
    if (workspace.project) places.value[workspace.project.path] = { ...current.value, ...change };
  }

  function rememberSentence(corpusId: number, sentenceId: number | undefined): void {
    go({ sentenceIds: { ...current.value.sentenceIds, [corpusId]: sentenceId } });
  }

  return { current, screen: computed(() => current.value.screen), go, rememberSentence };
});
