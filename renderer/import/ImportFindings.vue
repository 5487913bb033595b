<script setup lang="ts">
import { computed } from 'vue';
import type { ImportPreview } from '../../app/api/views.ts';
import { text } from '../strings/import.ts';
import { number } from '../strings/numbers.ts';
import SampleSentence from './SampleSentence.vue';

const { preview } = defineProps<{ preview: ImportPreview }>();

const SHOWN_TAGS = 24;

const facts = computed(() => [
  [text.sentences, number(preview.sentences)],
  [text.words, number(preview.words)],
  [text.tagged, text.taggedShare(preview.taggedWords, preview.words)],
  ...(preview.phraseTrees > 0 ? [[text.phraseTrees, number(preview.phraseTrees)]] : []),
  ...(preview.phraseTrees > 0 && preview.phraseTrees === preview.trees ? [] : [[text.trees, number(preview.trees)]]),
  [text.direction, text.directions[preview.direction]],
]);
const problems = computed(() =>
  [
    { tone: 'error', title: text.errors(preview.errorCount), total: preview.errorCount, list: preview.errors },
    {
      tone: 'warning',
      title: text.warnings(preview.warningCount),
      total: preview.warningCount,
      list: preview.warnings,
    },
  ].filter(({ total }) => total > 0),
);
</script>

<template>
  <dl>
    <div v-for="[title, value] in facts" :key="title">
      <dt class="soft small">{{ title }}</dt>
      <dd class="figure">{{ value }}</dd>
    </div>
  </dl>
  <ul v-if="preview.tags.length" class="row wrapping" :aria-label="text.tags">
    <li v-for="tag in preview.tags.slice(0, SHOWN_TAGS)" :key="tag" class="chip">{{ tag }}</li>
    <li v-if="preview.tagCount > SHOWN_TAGS" class="soft small">
      {{ text.more(preview.tagCount - SHOWN_TAGS) }}
    </li>
  </ul>
  <div v-for="{ tone, title, total, list } in problems" :key="tone" class="callout" :class="tone">
    <h3>{{ title }}</h3>
    <ul class="problems" tabindex="0" :aria-label="title">
      <li v-for="({ file, line, cause }, index) in list" :key="index">{{ text.where(file, line) }} {{ cause }}</li>
      <li v-if="total > list.length">{{ text.more(total - list.length) }}</li>
    </ul>
  </div>
  <p v-if="!preview.sentences" class="callout">{{ text.noSentences }}</p>
  <div v-else class="stack">
    <h3>{{ text.sample }}</h3>
    <ol class="sample" tabindex="0" :aria-label="text.sample" :dir="preview.direction">
      <SampleSentence v-for="(sentence, index) in preview.sample" :key="index" :sentence="sentence" />
    </ol>
  </div>
</template>

<style scoped>
dl {
  display: flex;
  gap: 32px;
}

dd {
  font-size: var(--text-large);
  font-weight: 550;
}

.problems {
  max-height: 5lh;
  overflow: auto;
}

.sample {
  max-height: 260px;
  overflow: auto;
}
</style>
