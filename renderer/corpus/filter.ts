import { defineStore } from 'pinia';
import { computed, shallowRef } from 'vue';
import type { SentenceFilter } from '../../app/api/requests.ts';
import { onCorpusChange } from '../state/corpora.ts';

/** Which sentences the Corpus screen lists. Other screens may set it. */
export const useFilter = defineStore('filter', () => {
  const current = shallowRef<SentenceFilter>({});

  /** The order is no filter, and stays. */
  function clear(): void {
    current.value = { order: current.value.order };
  }

  onCorpusChange(() => (current.value = {}));

  return {
    current,
    active: computed(() =>
      Object.entries(current.value).some(([key, value]) => key !== 'order' && value !== undefined),
    ),
    change: (change: SentenceFilter) => void (current.value = { ...current.value, ...change }),
    clear,
  };
});
