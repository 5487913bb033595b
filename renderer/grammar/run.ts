import { defineStore } from 'pinia';
import { ref, shallowRef } from 'vue';
import type { GrammarCell } from '../../app/api/views.ts';
import { onCorpusChange } from '../state/corpora.ts';

/** Whose grammar is shown, and which of its cells. They are still there when she comes back from Review. */
export const useGrammarRun = defineStore('grammar', () => {
  /** Null for the model in use. */
  const runId = ref<number | null>(null);
  const cell = shallowRef<GrammarCell | null>(null);
  const offset = ref(0);
  /** Of a phrase grammar. Null for its commonest category. */
  const topic = shallowRef<{ name: string; kind: string } | 'affixes' | null>(null);

  function pick(picked: GrammarCell | null): void {
    cell.value = picked;
    offset.value = 0;
  }

  function show(id: number | null): void {
    runId.value = id;
    topic.value = null;
    pick(null);
  }

  onCorpusChange(() => show(null));

  return {
    runId,
    cell,
    offset,
    topic,
    pick,
    show,
    isPicked: (one: GrammarCell) => JSON.stringify(one) === JSON.stringify(cell.value),
  };
});
