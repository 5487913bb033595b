<script setup lang="ts">
import { computed } from 'vue';
import type { TableCell } from '../../app/api/csv.ts';
import { SHOWN_SCORES, type ShownScore } from '../../app/api/measures.ts';
import type { ScoreReport } from '../../app/api/views.ts';
import CsvButton from '../controls/CsvButton.vue';
import { text } from '../strings/results.ts';
import { useEvaluation } from './evaluation.ts';
import ScoreButton from './ScoreButton.vue';

const { shown, report, titles } = defineProps<{ shown: ShownScore[]; report: ScoreReport; titles: string[] }>();
const evaluation = useEvaluation();

const rows = computed(() =>
  shown
    .map((key) => {
      const measure = SHOWN_SCORES[key];
      const values = report.sides.map(({ scores }) => scores[key]);
      const [one, other = null] = values;
      const p = (key === measure ? report.significance?.p[measure] : null) ?? null;
      return {
        key,
        focus: key === measure ? { measure } : { measure, manyToOne: true },
        values,
        gap: one === null || other === null ? null : one - other,
        p,
      };
    })
    .filter(({ values }) => values.some((value) => value !== null)),
);

function tabulate(): TableCell[][] {
  const paired = report.significance !== null;
  const cells = rows.value.map(({ key, values, p }) => [key, ...values, ...(paired ? [p] : [])]);
  return [['measure', ...titles, ...(paired ? ['p'] : [])], ...cells];
}
</script>

<template>
  <section>
    <div class="row">
      <h2 class="grow">{{ text.scores }}</h2>
      <CsvButton :name="text.files.scores" :rows="tabulate" />
    </div>
    <table class="table figure" :aria-label="text.scores">
      <thead>
        <tr>
          <th>{{ text.percent }}</th>
          <th v-for="(title, side) in titles" :key="side" :title="title">{{ text.letters[side] }}</th>
          <template v-if="report.significance">
            <th>{{ text.gap }}</th>
            <th>p</th>
          </template>
        </tr>
      </thead>
      <tbody>
        <tr v-for="{ key, focus, values, gap, p } in rows" :key="key">
          <td :title="text.measures[key].help">{{ text.measures[key].title }}</td>
          <td v-for="(value, side) in values" :key="side">
            <ScoreButton :value="value" :focus="focus" :side="side" />
          </td>
          <template v-if="report.significance">
            <td>
              <button
                v-if="gap !== null"
                class="link"
                @click="evaluation.pick({ focus, side: 0, show: 'differences' })"
              >
                {{ text.signed(gap) }}
              </button>
            </td>
            <td :class="p !== null && p < 0.05 ? 'significant' : 'soft'">{{ p === null ? '' : text.chance(p) }}</td>
          </template>
        </tr>
      </tbody>
    </table>
    <p v-if="report.significance" class="soft small">{{ text.testHelp(report.significance.shuffles) }}</p>
  </section>
</template>

<style scoped>
.significant {
  font-weight: 600;
}

p {
  margin-top: 6px;
}
</style>
