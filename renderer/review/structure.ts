import type { CorpusSummary } from '../../app/api/views.ts';
import { api } from '../host/connection.ts';
import { useCorpora } from '../state/corpora.ts';
import { useNotices } from '../state/notices.ts';
import { text } from '../strings/phrases.ts';
import { useSentence } from './sentence.ts';

/** From dependencies to phrases, or back. It waits for the edits before it. */
export function switchStructure({ id, structure: former }: CorpusSummary): Promise<void> {
  const structure = former === 'phrases' ? 'dependencies' : 'phrases';
  return useSentence().inTurn(async () => {
    await api.updateCorpus({ corpusId: id, structure });
    await useCorpora().refresh();
    useNotices().tell(text.switched[structure]);
  });
}
