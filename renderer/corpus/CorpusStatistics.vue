<script setup lang="ts">
import { computed, watch } from 'vue';
import { STATUSES } from '../../app/api/requests.ts';
import type { CorpusSummary } from '../../app/api/views.ts';
import MeterBar from '../controls/MeterBar.vue';
import { useJudging } from '../judge/state.ts';
import { useInventory } from '../state/inventory.ts';
import { text } from '../strings/corpus.ts';
import { text as exclusion } from '../strings/exclusion.ts';
import { number, percent } from '../strings/numbers.ts';
import { text as shell } from '../strings/shell.ts';

const VOCABULARY = ['phrase', 'function', 'partOfSpeech'] as const;

const { corpus } = defineProps<{ corpus: CorpusSummary }>();
const emit = defineEmits<{ assign: [] }>();
const inventory = useInventory();
const judging = useJudging();
watch(() => [corpus.structure, corpus.sentences].join(), inventory.refresh, { immediate: true });

const finished = computed(() => corpus.statuses.accepted + corpus.statuses.trusted);
const sections = computed(() => ({
  progress: [
    ...STATUSES.map((status) => [shell.statuses[status], corpus.statuses[status]] as const),
    [text.flagged, corpus.flagged] as const,
  ]
    .filter(([, sentences]) => sentences > 0)
    .map(([title, sentences]) => [title, number(sentences)]),
  contents: [
    [text.trees, text.structures[corpus.structure]],
    [text.sentences, number(corpus.sentences)],
    [text.words, number(corpus.words)],
    [text.tagged, percent(corpus.taggedWords / (corpus.words || 1))],
    [text.reference, number(corpus.referenceTrees)],
    ...VOCABULARY.flatMap((kind) => {
      const used = corpus.structure === 'phrases' && inventory.current?.phrases[kind].length;
      return used ? [[text.vocabulary[kind], number(used)]] : [];
    }),
  ],
  feedback: [
    [text.model, text.run(corpus.activeRunId)],
    ...(judging.runId === null ? [] : [[exclusion.judgeInUse, text.run(judging.runId)]]),
    [text.trainingTrees, number(corpus.trainingTrees - judging.excluded.trainingTrees)],
    [text.selectionTrees, number(corpus.selectionTrees - judging.excluded.selectionTrees)],
    ...(judging.excluded.sentences ? [[exclusion.excludedSentences, number(judging.excluded.sentences)]] : []),
  ],
}));
</script>

<template>
  <aside class="stack" :aria-label="text.statistics">
    <section v-for="(facts, section) in sections" :key="section" class="stack">
      <h2>{{ text[section] }}</h2>
      <template v-if="section === 'progress'">
        <MeterBar :fraction="finished / (corpus.sentences || 1)" />
        <p class="soft small">{{ text.finished(finished, corpus.sentences) }}</p>
      </template>
      <dl class="stack">
        <div v-for="[title, value] in facts" :key="title" class="row">
          <dt class="grow soft">{{ title }}</dt>
          <dd class="figure">{{ value }}</dd>
        </div>
      </dl>
      <button v-if="section === 'feedback'" class="button" :disabled="!finished" @click="emit('assign')">
        {{ text.assignRoles }}
      </button>
    </section>
  </aside>
</template>

<style scoped>
aside {
  gap: 26px;
  padding: 18px var(--gutter);
  overflow: auto;
  border-left: 1px solid var(--line);
}

h2 {
  font-size: var(--text);
}

dl {
  gap: 4px;
}
</style>
