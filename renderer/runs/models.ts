import { computed, type ComputedRef } from 'vue';
import type { CorpusSummary } from '../../app/api/views.ts';
import { api, onCoreEvent } from '../host/connection.ts';
import { useQuery } from '../state/query.ts';
import { text } from '../strings/runs.ts';

export interface ModelOption {
  id: number;
  title: string;
}

/** The runs of a corpus that have such a model: the one in use, then the newest first. Null until they are known. */
export function useModels(
  corpus: () => CorpusSummary,
  kind: 'parsers' | 'judges' = 'parsers',
): ComputedRef<ModelOption[] | null> {
  const { result: methods } = useQuery(() => ({}), api.listMethods);
  const { result: runs, refreshSoon } = useQuery(() => ({ corpusId: corpus().id }), api.listRuns);
  onCoreEvent('corpus', refreshSoon);
  return computed(() => {
    if (!runs.value || !methods.value) return null;
    const titles = new Map(methods.value.map(({ id, title }) => [id, title]));
    const { activeRunId } = corpus();
    return runs.value
      .filter(({ hasModel, judges }) => hasModel && judges === (kind === 'judges'))
      .sort((one, other) => Number(other.id === activeRunId) - Number(one.id === activeRunId))
      .map(({ id, method }) => ({ id, title: text.runOption(id, titles.get(method) ?? method) }));
  });
}
