<script setup lang="ts">
import type { CorpusSummary, SentenceView } from '../../app/api/views.ts';
import JobProgress from '../controls/JobProgress.vue';
import { useInduction } from '../runs/induction.ts';
import { text as corpusText } from '../strings/corpus.ts';
import { text as phrases } from '../strings/phrases.ts';
import { text } from '../strings/review.ts';
import { switchStructure } from './structure.ts';

const { corpus } = defineProps<{ view: SentenceView; corpus: CorpusSummary }>();
const { job, induce } = useInduction(() => corpus.id);
</script>

<template>
  <p v-if="view.fault" class="callout error">{{ text.broken(view.fault) }}</p>
  <div v-else-if="corpus.activeRunId === null && view.status !== 'trusted'" class="callout row">
    <span class="grow">{{ corpus.structure === 'phrases' ? phrases.noModel : text.noModel }}</span>
    <button v-if="corpus.structure === 'dependencies' && !job" class="link" @click="switchStructure(corpus)">
      {{ phrases.usePhrases }}
    </button>
    <JobProgress v-if="job" :job="job" />
    <button v-else class="link" @click="induce">{{ corpusText.induce }}</button>
  </div>
</template>

<style scoped>
.callout {
  margin: 4px var(--gutter);
}
</style>
