<script setup lang="ts">
import { ChevronDown, ChevronUp } from '@lucide/vue';
import { computed, ref } from 'vue';
import type { TableCell } from '../../app/api/csv.ts';
import type { CorpusSummary, RunSummary } from '../../app/api/views.ts';
import CsvButton from '../controls/CsvButton.vue';
import { moment, number } from '../strings/numbers.ts';
import { text } from '../strings/runs.ts';
import RunState from './RunState.vue';
import { headlineOf } from './standing.ts';

const { runs, active, selected, methodTitle } = defineProps<{
  runs: RunSummary[];
  selected: number;
  /** The parser and the judge in use. */
  active: (number | null)[];
  structure: CorpusSummary['structure'];
  methodTitle: (method: string) => string;
}>();
const emit = defineEmits<{ select: [runId: number] }>();
/** The runs whose curves are drawn together. */
const compared = defineModel<number[]>('compared', { required: true });

type Column = keyof typeof text.columns;
const SORT_KEYS: Record<Column, (run: RunSummary) => number | string> = {
  id: (run) => run.id,
  method: (run) => methodTitle(run.method),
  state: (run) => run.state,
  parent: (run) => run.parentRunId ?? -1,
  training: (run) => run.trainingTrees,
  selection: (run) => run.selectionTrees,
  score: (run) => headlineOf(run) ?? -1,
  seconds: (run) => run.seconds ?? -1,
  started: (run) => run.startedAt,
};

const column = ref<Column>('id');
const descending = ref(true);
const unfolded = ref(false);

const foldable = computed(() =>
  runs.filter((run) => run.background && !active.includes(run.id) && run.id !== selected),
);
const rows = computed(() => {
  const key = SORT_KEYS[column.value];
  return runs
    .filter((run) => unfolded.value || !foldable.value.includes(run))
    .sort(
      (one, other) => (Number(key(one) > key(other)) - Number(key(one) < key(other))) * (descending.value ? -1 : 1),
    );
});

function tabulate(): TableCell[][] {
  const cells = rows.value.map(({ score, ...run }) => [
    ...[run.id, run.method, run.state, run.parentRunId, run.textSentences, run.trainingTrees, run.selectionTrees],
    ...(score && 'uas' in score ? [score.uas, score.las] : [null, null]),
    ...[score?.sentences ?? null, run.seconds],
    ...[new Date(run.startedAt).toISOString(), text.settingList(run.settings).join(', ')],
    ...(score && 'f1' in score ? [score.precision, score.recall, score.f1] : [null, null, null]),
  ]);
  return [text.csvColumns, ...cells];
}

function sortBy(wanted: Column): void {
  descending.value = wanted !== column.value || !descending.value;
  column.value = wanted;
}
</script>

<template>
  <div class="stack">
    <div class="scroller">
      <table class="table figure" :aria-label="text.table">
        <thead>
          <tr>
            <th>
              <span class="spoken">{{ text.compare }}</span>
            </th>
            <th
              v-for="(title, key) in text.columns"
              :key="key"
              :aria-sort="key === column ? (descending ? 'descending' : 'ascending') : undefined"
            >
              <button class="row" @click="sortBy(key)">
                {{ key === 'score' ? text.headlines[structure] : title
                }}<component :is="descending ? ChevronDown : ChevronUp" v-if="key === column" />
              </button>
            </th>
          </tr>
        </thead>
        <tbody class="choosable">
          <tr
            v-for="run in rows"
            :key="run.id"
            :class="{ selected: run.id === selected }"
            @click="emit('select', run.id)"
          >
            <td class="tick" @click.stop>
              <input
                v-model="compared"
                type="checkbox"
                :value="run.id"
                :aria-label="text.compareRun(run.id)"
                :title="text.compare"
              />
            </td>
            <td>
              <button class="link" :aria-label="text.run(run.id)" :aria-current="run.id === selected">
                {{ run.id }}
              </button>
            </td>
            <td class="method clipped">
              {{ methodTitle(run.method) }} <span v-if="run.background" class="soft small">{{ text.background }}</span>
              <span v-else-if="run.imported || run.trials > 1" class="soft small">{{
                text.trials(run.trials, run.imported)
              }}</span>
            </td>
            <td><RunState :state="run.state" :active="active.includes(run.id)" :judges="run.judges" /></td>
            <td>{{ run.parentRunId === null ? text.nothing : text.run(run.parentRunId) }}</td>
            <td>{{ number(run.trainingTrees) }}</td>
            <td>{{ number(run.selectionTrees) }}</td>
            <td :title="run.score ? text.measuredOn(run.score) : text.unscored">
              {{ headlineOf(run)?.toFixed(1) ?? text.nothing }}
            </td>
            <td>{{ run.seconds === null ? text.nothing : text.seconds(run.seconds) }}</td>
            <td class="soft">{{ moment(run.startedAt) }}</td>
          </tr>
        </tbody>
      </table>
    </div>
    <div class="row">
      <label v-if="foldable.length" class="fold row soft small">
        <input v-model="unfolded" type="checkbox" />{{ text.showBackground(foldable.length) }}
      </label>
      <span class="grow" />
      <CsvButton :name="text.files.runs" :rows="tabulate" />
    </div>
  </div>
</template>

<style scoped>
.scroller {
  position: relative;
  max-height: 30vh;
  overflow: auto;
}

th {
  position: sticky;
  top: 0;
  background: var(--paper);
}

th button {
  gap: 2px;
  height: 24px;
}

th .lucide {
  width: 12px;
}

.link {
  min-width: 24px;
  height: 24px;
}

.method {
  max-width: 230px;
  font-variant-numeric: normal;
}

.tick {
  width: 0;
  padding-right: 0;
}

.tick input {
  display: block;
}

.fold {
  padding-left: 8px;
}
</style>
