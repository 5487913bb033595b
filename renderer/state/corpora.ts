import { defineStore } from 'pinia';
import { computed, watch } from 'vue';
import { api, onCoreEvent } from '../host/connection.ts';
import { usePlace } from './place.ts';
import { useQuery } from './query.ts';
import { useWorkspace } from './workspace.ts';

export const useCorpora = defineStore('corpora', () => {
  const workspace = useWorkspace();
  const place = usePlace();
  const { result, refresh, refreshSoon } = useQuery(
    () => workspace.project,
    () => api.listCorpora({}),
  );
  onCoreEvent('corpus', refreshSoon);

  const all = computed(() => result.value ?? []);
  const current = computed(() => all.value.find(({ id }) => id === place.current.corpusId) ?? all.value.at(0) ?? null);
  /** Changes with the corpus, also from one project to the next, where ids repeat. */
  const key = computed(() => (current.value ? `${current.value.id} ${workspace.project?.path}` : undefined));

  return { all, current, key, loaded: computed(() => result.value !== null), refresh };
});

/** Calls `forget` the moment that another corpus is the current one, before anything of the old one is asked for. */
export function onCorpusChange(forget: () => unknown): void {
  const corpora = useCorpora();
  watch(() => corpora.key, forget, { flush: 'sync' });
}
