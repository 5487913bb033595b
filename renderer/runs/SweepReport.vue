<script setup lang="ts">
import { computed, ref } from 'vue';
import type { TableCell } from '../../app/api/csv.ts';
import type { RunDetail, Settings } from '../../app/api/views.ts';
import CsvButton from '../controls/CsvButton.vue';
import LineChart from '../controls/LineChart.vue';
import PlotFigure from '../controls/PlotFigure.vue';
import { api } from '../host/connection.ts';
import { useQuery } from '../state/query.ts';
import { text } from '../strings/runs.ts';
import CandidateTable from './CandidateTable.vue';
import { overlay } from './phases.ts';
import { FEW_CANDIDATES, having, ranked, sweptKeys, withoutRepeats } from './sweep.ts';
import SweepMap from './SweepMap.vue';

const MOST_CURVES = 8;

const { run, family } = defineProps<{ run: RunDetail; family: string | undefined }>();

const picked = ref<Settings | null>(null);
/** Trials that go through the same stages give the same candidates. */
const candidates = computed(() => withoutRepeats(run.candidates));
const keys = computed(() => sweptKeys(candidates.value));
const oracleChoice = computed(() => ranked(candidates.value, 'oracle').at(0));
/** A few values of one setting are all in the table already. */
const hasMap = computed(
  () =>
    keys.value.length > 0 && ranked(candidates.value, 'score').length > (keys.value.length > 1 ? 1 : FEW_CANDIDATES),
);
const measure = computed(() => {
  const kind = run.candidates[0].measure;
  if (family === 'judging' && kind !== 'none') return text.judgeMeasure(run.method === 'trigram', kind);
  if (kind !== 'selection') return text.measures[kind];
  if (family === 'tagging') return text.tagMeasure;
  if (family === 'constituency') return text.phraseMeasure;
  return run.method === 'undirected-contrastive' ? text.undirectedMeasure : text.measures[kind];
});

const { result: curves } = useQuery(
  () => (run.storedTrials > 1 ? { runId: run.id, stored: run.storedTrials } : null),
  ({ runId }) => api.trialCurves({ runId, limit: MOST_CURVES }),
);
const points = computed(() =>
  overlay((curves.value ?? []).map(({ settings, trace }) => ({ name: text.settingList(settings).join(', '), trace }))),
);

function tabulate(): TableCell[][] {
  const rows = run.candidates.map(({ settings, measure, score, chosen, oracle }) => [
    ...keys.value.map((key) => settings[key] ?? null),
    ...[measure, score, chosen, oracle ?? null],
  ]);
  return [[...keys.value, 'measure', 'score', 'chosen', 'oracle'], ...rows];
}
</script>

<template>
  <div class="stack">
    <div class="row">
      <h3 class="grow">{{ text.candidates }}</h3>
      <button v-if="picked" class="link small" @click="picked = null">{{ text.clearCell }}</button>
      <CsvButton :name="text.files.candidates" :rows="tabulate" />
    </div>
    <SweepMap v-if="hasMap" v-model="picked" :candidates="candidates" :keys="keys" :measure="measure" />
    <CandidateTable
      :candidates="having(candidates, picked ?? {})"
      :keys="keys"
      :measure="measure"
      :oracle-choice="oracleChoice"
    />
    <p v-if="oracleChoice" class="soft small">{{ text.oracleHelp(run.oracleTrees) }}</p>
    <PlotFigure
      v-if="curves && points.length"
      :caption="text.trialCurves(curves.length, run.storedTrials)"
      :name="text.files.curves"
    >
      <LineChart :points="points" :height="170" :label="text.trialCurves(curves.length, run.storedTrials)" />
    </PlotFigure>
  </div>
</template>
