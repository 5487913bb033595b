<script setup lang="ts">
import { computed } from 'vue';
import type { Subject } from '../../app/api/views.ts';
import { PAGE } from '../controls/paging.ts';
import { api } from '../host/connection.ts';
import { useQuery } from '../state/query.ts';
import { text } from '../strings/results.ts';
import ExampleList from '../trees/ExampleList.vue';
import { useEvaluation } from './evaluation.ts';

const { subject, side } = defineProps<{ subject: Subject; side: number }>();
const evaluation = useEvaluation();
const { choices } = evaluation;

const shows = computed(() =>
  subject.sides.length > 1 ? (['errors', 'differences', 'all'] as const) : (['errors', 'all'] as const),
);
const show = computed({
  get: () => shows.value.find((one) => one === choices.pick.show) ?? 'errors',
  set: (value) => evaluation.pick({ ...choices.pick, show: value }),
});

const { result: examples } = useQuery(
  () => ({ subject, focus: choices.pick.focus, side, show: show.value, offset: choices.offset, limit: PAGE }),
  api.listFindings,
);
</script>

<template>
  <ExampleList
    v-model:offset="choices.offset"
    :title="text.focus(choices.pick.focus, side)"
    :examples="examples"
    :captions="[text.gold, ...text.letters]"
  >
    <select v-model="show" class="input" :aria-label="text.show">
      <option v-for="one in shows" :key="one" :value="one">{{ text.shows[one] }}</option>
    </select>
  </ExampleList>
</template>
