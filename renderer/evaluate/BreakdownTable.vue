<script setup lang="ts">
import { computed } from 'vue';
import type { TableCell } from '../../app/api/csv.ts';
import type { Breakdown, Focus, ScoreReport } from '../../app/api/views.ts';
import CsvButton from '../controls/CsvButton.vue';
import { number } from '../strings/numbers.ts';
import { text } from '../strings/results.ts';
import ErrorMap from './ErrorMap.vue';
import { useEvaluation } from './evaluation.ts';
import ScoreButton from './ScoreButton.vue';

const { report, titles, side } = defineProps<{
  kinds: Breakdown[];
  report: ScoreReport;
  titles: string[];
  side: number;
}>();
const evaluation = useEvaluation();
const { choices } = evaluation;

const tables = computed(() => report.sides.map(({ breakdowns }) => breakdowns[choices.breakdown] ?? []));
const rows = computed(() => {
  const byGroup = tables.value.map((table) => new Map(table.map((row) => [row.group, row])));
  const golds = new Map(tables.value.flat().map(({ group, gold }) => [group, gold]));
  return [...golds].map(([group, gold]) => ({ group, gold, sides: byGroup.map((table) => table.get(group)) }));
});

const focusOn = (group: string, of: 'gold' | 'system'): Focus => ({ breakdown: choices.breakdown, group, of });

function tabulate(): TableCell[][] {
  const counts = ['gold', 'system', 'right', 'precision', 'recall'] as const;
  const cells = tables.value.flatMap((table, index) =>
    table.map((row) => [titles[index], row.group, ...counts.map((key) => row[key])]),
  );
  return [['analysis', choices.breakdown, ...counts], ...cells];
}
</script>

<template>
  <section class="stack">
    <div class="row">
      <h2>{{ text.breakdown }}</h2>
      <select v-model="choices.breakdown" class="input" :aria-label="text.breakdown">
        <option v-for="kind in kinds" :key="kind" :value="kind">{{ text.breakdowns[kind] }}</option>
      </select>
      <span class="grow" />
      <CsvButton :name="choices.breakdown" :rows="tabulate" />
    </div>
    <ErrorMap v-if="choices.breakdown === 'tag-pair'" :pairs="tables[side]" :side="side" />
    <table class="table figure" :aria-label="text.breakdowns[choices.breakdown]">
      <thead>
        <tr>
          <th>{{ text.groups[choices.breakdown] }}</th>
          <th>{{ text.goldArcs }}</th>
          <template v-for="(_, index) in titles" :key="index">
            <th :title="text.recallHelp">{{ text.recall(index) }}</th>
            <th :title="text.precisionHelp">{{ text.precision(index) }}</th>
          </template>
        </tr>
      </thead>
      <tbody>
        <tr v-for="{ group, gold, sides } in rows" :key="group">
          <td class="group clipped" :title="group">{{ group }}</td>
          <td>
            <button
              v-if="gold"
              class="link"
              @click="evaluation.pick({ focus: focusOn(group, 'gold'), side, show: 'all' })"
            >
              {{ number(gold) }}
            </button>
          </td>
          <template v-for="(row, index) in sides" :key="index">
            <td><ScoreButton :value="row?.recall" :focus="focusOn(group, 'gold')" :side="index" /></td>
            <td><ScoreButton :value="row?.precision" :focus="focusOn(group, 'system')" :side="index" /></td>
          </template>
        </tr>
      </tbody>
    </table>
  </section>
</template>

<style scoped>
.group {
  max-width: 130px;
}
</style>
