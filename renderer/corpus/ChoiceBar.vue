<script setup lang="ts">
import { api } from '../host/connection.ts';
import { useNotices } from '../state/notices.ts';
import { text } from '../strings/exclusion.ts';

const { corpusId, chosen } = defineProps<{ corpusId: number; chosen: ReadonlyMap<number, boolean> }>();
const emit = defineEmits<{ done: [] }>();
const notices = useNotices();

const has = (excluded: boolean): boolean => chosen.values().some((value) => value === excluded);

async function exclude(excluded: boolean): Promise<void> {
  const { sentences } = await api.excludeSentences({ corpusId, sentenceIds: [...chosen.keys()], excluded });
  notices.tell(text.changed(sentences, excluded));
  emit('done');
}
</script>

<template>
  <div class="bar row">
    <strong class="figure" role="status">{{ text.chosen(chosen.size) }}</strong>
    <span class="grow clipped soft small">{{ text.chooseHelp }}</span>
    <button class="button quiet" @click="emit('done')">{{ text.clear }}</button>
    <button v-if="has(true)" class="button" @click="exclude(false).catch(notices.fail)">{{ text.include }}</button>
    <button v-if="has(false)" class="button primary" @click="exclude(true).catch(notices.fail)">
      {{ text.exclude }}
    </button>
  </div>
</template>

<style scoped>
.bar {
  flex: none;
  padding: 8px var(--gutter);
  border-top: 1px solid var(--line);
  background: var(--panel);
}

strong {
  font-weight: 600;
}
</style>
