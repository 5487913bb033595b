import { defineStore } from 'pinia';
import { reactive, watch } from 'vue';
import { SHOWN_FOR } from '../../app/api/measures.ts';
import type { Requests } from '../../app/api/requests.ts';
import type { Breakdown, CorpusSummary, Focus, Subject } from '../../app/api/views.ts';
import { useCorpora } from '../state/corpora.ts';

export type Side = Subject['sides'][number];

/** A figure that she has clicked. */
export interface PickedFigure {
  focus: Focus;
  side: number;
  show: Requests['listFindings']['show'];
}

interface Choices {
  /** What is left undefined follows from the corpus. */
  first?: Side;
  second?: Side | null;
  against?: Subject['against'];
  withTraining: boolean;
  maxLength: number | '';
  breakdown: Breakdown;
  pick: PickedFigure;
  offset: number;
}

function start(structure: CorpusSummary['structure'] = 'dependencies'): Choices {
  const pick: PickedFigure = { focus: { measure: structure === 'phrases' ? 'f1' : 'uas' }, side: 0, show: 'errors' };
  return {
    first: undefined,
    second: undefined,
    against: undefined,
    withTraining: false,
    maxLength: '',
    breakdown: SHOWN_FOR[structure].breakdowns[0],
    pick,
    offset: 0,
  };
}

/** What the Evaluate screen shows. It is still there when she comes back from Review. */
export const useEvaluation = defineStore('evaluation', () => {
  const corpora = useCorpora();
  const afresh = (): Choices => start(corpora.current?.structure);
  const choices = reactive(afresh());
  watch(
    () => `${corpora.key} ${corpora.current?.structure}`,
    () => Object.assign(choices, afresh()),
    { flush: 'sync' },
  );
  return {
    choices,
    show: (runId: number) => void Object.assign(choices, afresh(), { first: runId }),
    pick: (pick: PickedFigure) => void Object.assign(choices, { pick, offset: 0 }),
    isPicked: (focus: Focus, side: number) =>
      choices.pick.side === side && JSON.stringify(choices.pick.focus) === JSON.stringify(focus),
  };
});
