<script setup lang="ts">
import { ArrowRight, Sprout } from '@lucide/vue';
import { computed } from 'vue';
import type { CorpusSummary } from '../../app/api/views.ts';
import JobProgress from '../controls/JobProgress.vue';
import { switchStructure } from '../review/structure.ts';
import { useRunDetail } from '../runs/detail.ts';
import { useInduction } from '../runs/induction.ts';
import PhaseCurve from '../runs/PhaseCurve.vue';
import { curvesOf } from '../runs/phases.ts';
import { usePlace } from '../state/place.ts';
import { text } from '../strings/corpus.ts';
import { text as phrases } from '../strings/phrases.ts';

const { corpus } = defineProps<{ corpus: CorpusSummary }>();
const place = usePlace();
const { job, runId, induce } = useInduction(() => corpus.id);
const run = useRunDetail(() => runId.value);
const underWay = useRunDetail(() => job.value?.runId ?? null);

const phase = computed(() => curvesOf(run.value?.trace ?? []).at(-1));
const fresh = computed(() => corpus.statuses.untouched > 0 && corpus.statuses.accepted + corpus.statuses.edited === 0);
/** Text without trees starts as a corpus of dependencies, though nobody has chosen that. */
const isUndecided = computed(
  () => corpus.structure === 'dependencies' && corpus.statuses.untouched === corpus.sentences && !corpus.referenceTrees,
);
const message = computed(() => {
  if (job.value && (corpus.activeRunId === null || job.value.runId === runId.value)) return 'running';
  if (corpus.activeRunId === null) return 'start';
  return fresh.value || run.value ? 'ready' : null;
});
</script>

<template>
  <section v-if="message" class="row" :aria-label="text.induce">
    <div class="grow stack">
      <template v-if="message === 'running' && job">
        <h2>{{ underWay?.judges ? text.trainingJudge : text.inducing }}</h2>
        <JobProgress :job="job" />
      </template>
      <template v-else-if="message === 'start'">
        <h2>{{ text.induceTitle }}</h2>
        <p class="soft">
          {{ text.induceHelp(corpus.trainingTrees) }} {{ corpus.taggedWords ? '' : text.induceUntagged }}
        </p>
      </template>
      <template v-else>
        <h2>{{ text.readyTitle }}</h2>
        <p class="soft">{{ text.readyHelp }}</p>
      </template>
    </div>
    <PhaseCurve v-if="phase && message !== 'start'" class="curve" :phase="phase" :height="72" />
    <template v-if="message === 'start'">
      <button v-if="isUndecided" class="button quiet" @click="switchStructure(corpus)">{{ phrases.usePhrases }}</button>
      <button class="button primary" @click="induce"><Sprout />{{ text.induce }}</button>
    </template>
    <button v-else-if="message === 'ready'" class="button primary" @click="place.go({ screen: 'review' })">
      {{ text.review }}<ArrowRight />
    </button>
  </section>
</template>

<style scoped>
section {
  --control-height: 34px;
  flex: none;
  gap: var(--gutter);
  margin: 14px var(--gutter) 0;
  padding: 14px 16px;
  border: 1px solid var(--line);
  border-radius: var(--radius-large);
  background: var(--panel);
}

.stack {
  gap: 2px;
}

.curve {
  width: 280px;
}

.button {
  padding: 0 14px;
}
</style>
