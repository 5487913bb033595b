import { defineStore } from 'pinia';
import { reactive } from 'vue';
import { onCorpusChange } from '../state/corpora.ts';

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
  const draft = reactive({ ...START });
  onCorpusChange(() => Object.assign(draft, START));
  return { draft };
});
