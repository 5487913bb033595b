<script setup lang="ts">
import type { SentenceFilter } from '../../app/api/requests.ts';
import type { RunDetail } from '../../app/api/views.ts';
import { useFilter } from '../corpus/filter.ts';
import { usePlace } from '../state/place.ts';
import { text } from '../strings/runs.ts';

defineProps<{ run: RunDetail }>();
const filter = useFilter();
const place = usePlace();

function list(sentences: SentenceFilter): void {
  filter.current = sentences;
  place.go({ screen: 'corpus' });
}
</script>

<template>
  <dt>{{ text.used }}</dt>
  <dd class="used row">
    <span>{{ run.imported ? text.trainedElsewhere : text.textSentences(run.textSentences) }}</span>
    <template v-for="as in run.imported ? (['selection'] as const) : (['training', 'selection'] as const)" :key="as">
      <button v-if="run[`${as}Trees`]" class="link" @click="list({ usedBy: { runId: run.id, as } })">
        {{ text.trees(run[`${as}Trees`], as) }}
      </button>
      <span v-else class="soft">{{ text.trees(0, as) }}</span>
    </template>
    <button v-if="run.excludedSentences" class="link" @click="list({ excludedFrom: run.id })">
      {{ text.excluded(run.excludedSentences) }}
    </button>
    <span v-if="run.dictionary">{{ text.dictionaryUsed(run.dictionary) }}</span>
    <span v-if="run.negatives">{{ text.negativesUsed(run.negatives.sentences, run.negatives.name) }}</span>
  </dd>
</template>

<style scoped>
.used {
  flex-wrap: wrap;
  gap: 0 16px;
}
</style>
