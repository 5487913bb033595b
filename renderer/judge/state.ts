import { defineStore } from 'pinia';
import { computed } from 'vue';
import { api, onCoreEvent } from '../host/connection.ts';
import { useCorpora } from '../state/corpora.ts';
import { useQuery } from '../state/query.ts';

const NONE = { sentences: 0, trainingTrees: 0, selectionTrees: 0 };

/** The current corpus's judge, and how much of it is excluded. */
export const useJudging = defineStore('judging', () => {
  const corpora = useCorpora();
  const { result, refreshSoon } = useQuery(
    () => corpora.current && { corpusId: corpora.current.id, key: corpora.key },
    ({ corpusId }) => api.describeJudging({ corpusId }),
  );
  onCoreEvent('corpus', refreshSoon);
  return {
    runId: computed(() => result.value?.judgeRunId ?? null),
    excluded: computed(() => result.value?.excluded ?? NONE),
  };
});
