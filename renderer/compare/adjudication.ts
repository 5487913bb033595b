import { defineStore } from 'pinia';
import { ref, shallowRef, watch } from 'vue';
import type { Comparison } from '../../app/api/compare.ts';
import type { Requests } from '../../app/api/requests.ts';
import { api } from '../host/connection.ts';
import { useSentence } from '../review/sentence.ts';
import { onCorpusChange, useCorpora } from '../state/corpora.ts';
import { useNotices } from '../state/notices.ts';
import { text } from '../strings/compare.ts';

type Spot = Requests['openDifference']['from'];
type Step = Requests['openDifference']['step'];

/** The difference on screen. Its steps wait in the editor's line, so that quick keys keep their order. */
export const useAdjudication = defineStore('adjudication', () => {
  const corpora = useCorpora();
  const notices = useNotices();
  const { inTurn, whileSaving } = useSentence();
  const versionId = ref<number | null>(null);
  const comparison = shallowRef<Comparison | null>(null);
  /** Where she has made decisions, for an undo to lead back to. */
  let trail: Spot[] = [];

  onCorpusChange(() => (versionId.value = null));
  watch(versionId, () => ([comparison.value, trail] = [null, []]), { flush: 'sync' });

  function here(): Spot {
    const difference = comparison.value?.difference;
    return difference ? { sentenceId: difference.sentenceId, word: difference.word } : null;
  }

  async function open(from: Spot, step: Step): Promise<void> {
    const asked = versionId.value;
    const answer = asked === null ? null : await api.openDifference({ versionId: asked, from, step });
    if (asked === versionId.value) comparison.value = answer;
  }

  function move(step: Step, from?: Spot): Promise<void> {
    return inTurn(() => open(from ?? here(), step));
  }

  function decide(choice: Requests['adjudicate']['choice'], wholeSentence: boolean): Promise<void> {
    async function step(): Promise<void> {
      const difference = comparison.value?.difference;
      if (!difference || versionId.value === null) return;
      const { sentenceId, revision, word } = difference;
      const words = wholeSentence ? difference.open.map((one) => one.word) : [word];
      try {
        await api.adjudicate({ versionId: versionId.value, sentenceId, revision, words, choice });
        trail.push(here());
      } finally {
        await open(here(), 'here');
      }
    }
    return whileSaving(inTurn(step));
  }

  /** Unlike the window's undo, it stays on this screen. */
  function revert(way: 'undo' | 'redo'): Promise<void> {
    async function step(): Promise<void> {
      const result = corpora.current && (await api[way]({ corpusId: corpora.current.id }));
      if (!result) return notices.tell(text.nothingTo[way]);
      const decision = result.edit.kind === 'adjudicate' ? result.view : null;
      if (!decision) notices.tell(text.otherStep[way]);
      if (!decision || way === 'redo') return open(here(), 'here');
      const last = trail.pop();
      return open(last?.sentenceId === decision.id ? last : { sentenceId: decision.id, word: 0 }, 'here');
    }
    return whileSaving(inTurn(step));
  }

  return { versionId, comparison, move, decide, revert };
});
