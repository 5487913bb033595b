import { defineStore } from 'pinia';
import { ref, watch } from 'vue';
import { useCorpora } from '../state/corpora.ts';
import { RECOMMENDED_METHOD } from './induction.ts';

/** The method that the form of a new run shows. Other screens may choose it. */
export const useRunDraft = defineStore('run-draft', () => {
  const corpora = useCorpora();
  const methodId = ref(RECOMMENDED_METHOD);
  watch([() => corpora.key, () => corpora.current?.structure], () => (methodId.value = RECOMMENDED_METHOD));
  return { methodId };
});
