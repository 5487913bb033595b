import { defineStore } from 'pinia';
import { reactive, watch } from 'vue';
import { useCorpora } from '../state/corpora.ts';

interface Draft {
  /** Null for the judge in use. */
  runId: number | null;
  typed: string;
  /** The text as it was when she last asked. */
  submitted: string;
}

const START: Draft = { runId: null, typed: '', submitted: '' };

/** What the Judge screen shows. It is still there when she comes back from another. */
export const useJudgeDraft = defineStore('judge-draft', () => {
  const corpora = useCorpora();
  const draft = reactive({ ...START });
  watch(
    () => corpora.key,
    () => Object.assign(draft, START),
    { flush: 'sync' },
  );
  return { draft };
});
