import { reactive, watch } from 'vue';
import type { SentenceRow } from '../../app/api/views.ts';
import { api } from '../host/connection.ts';
import { useFilter } from './filter.ts';

const ROWS_AT_ONCE = 1000;

interface Choice {
  /** Whether each chosen sentence is excluded, by its id. */
  chosen: Map<number, boolean>;
  /** With `extend`, every row from the one last toggled follows this one. */
  toggle(row: SentenceRow, index: number, extend: boolean): Promise<void>;
}

/** The ticked rows of the list. Another filter drops them, so that nothing is done to sentences that are not listed. */
export function useChoice(corpusId: number): Choice {
  const filter = useFilter();
  const chosen = reactive(new Map<number, boolean>());
  let anchor: number | null = null;

  watch(
    () => filter.current,
    () => {
      chosen.clear();
      anchor = null;
    },
  );

  async function toggle(row: SentenceRow, index: number, extend: boolean): Promise<void> {
    const adds = !chosen.has(row.id);
    const set = ({ id, excluded }: SentenceRow): unknown => (adds ? chosen.set(id, excluded) : chosen.delete(id));
    const [from, listed] = [extend ? (anchor ?? index) : index, filter.current];
    const end = Math.max(from, index) + 1;
    anchor = index;
    set(row);
    for (let offset = Math.min(from, index); from !== index && offset < end; offset += ROWS_AT_ONCE) {
      const limit = Math.min(ROWS_AT_ONCE, end - offset);
      const { rows } = await api.listSentences({ corpusId, filter: listed, offset, limit });
      if (listed !== filter.current) return;
      rows.forEach(set);
    }
  }

  return { chosen, toggle };
}
