<script setup lang="ts">
import { computed, watch } from 'vue';
import type { CorpusSummary } from '../../../app/api/views.ts';
import LineChart from '../../controls/LineChart.vue';
import { api } from '../../host/connection.ts';
import { useRunDetail } from '../../runs/detail.ts';
import { RECOMMENDED_METHOD } from '../../runs/induction.ts';
import { useQuery } from '../../state/query.ts';
import { text } from '../../strings/review.ts';
import { EFFORT_WINDOW, smoothEffort } from '../effort.ts';
import ReviewPanel from './ReviewPanel.vue';

const { corpus } = defineProps<{ corpus: CorpusSummary }>();
const { result, refresh } = useQuery(() => ({ corpusId: corpus.id }), api.effortCurve);
watch([() => corpus.statuses.accepted, () => corpus.structure], refresh);

const run = useRunDetail(() => corpus.activeRunId);
const paused = computed(() => corpus.learning && run.value !== null && run.value.method !== RECOMMENDED_METHOD);

const points = computed(() => smoothEffort(result.value ?? []));
const latest = computed(() => points.value.at(-1));
const learning = computed({
  get: () => corpus.learning,
  set: (wanted) => void api.updateCorpus({ corpusId: corpus.id, learning: wanted }),
});
</script>

<template>
  <ReviewPanel :title="text.effort">
    <div class="curve">
      <p v-if="latest" class="row">
        <strong class="figure">{{ Math.round(latest.y) }}</strong>
        <span class="soft small">{{ text.effortBasis(corpus.structure, Math.min(latest.x, EFFORT_WINDOW)) }}</span>
      </p>
      <LineChart
        v-if="points.length > 1"
        :points="points"
        :height="paused ? 66 : 98"
        :label="text.effortCurve"
        from-zero
      />
      <p v-else class="soft">{{ text.noEffort }}</p>
    </div>
    <label class="row">
      <input v-model="learning" class="switch" type="checkbox" role="switch" />
      {{ text.learning }}
    </label>
    <p v-if="paused" class="paused small">{{ text.learningPaused }}</p>
  </ReviewPanel>
</template>

<style scoped>
.curve {
  display: flex;
  flex: 1;
  flex-direction: column;
  gap: 6px;
  min-height: 0;
}

strong {
  font-size: 24px;
  font-weight: 600;
  line-height: 1;
}

.small {
  line-height: 1.25;
}

.paused {
  color: var(--doubt);
}

.switch {
  flex: none;
  width: 26px;
  height: 16px;
  border-radius: 8px;
  background: radial-gradient(circle, var(--paper) 5.5px, transparent 6.5px) left / 16px no-repeat var(--ink-faint);
  cursor: pointer;
  transition: background-position 0.12s;
  appearance: none;
}

.switch:checked {
  background-color: var(--accent);
  background-position: right;
}
</style>
