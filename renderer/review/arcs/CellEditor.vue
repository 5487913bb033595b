<script setup lang="ts">
import { computed, ref } from 'vue';
import { BLANK } from '../../../app/treebank/sentence.ts';
import { completeOrAdd } from '../../controls/completion.ts';
import { text } from '../../strings/review.ts';
import WordBox from '../viewport/WordBox.vue';

const { known, current } = defineProps<{ cell: 'label' | 'tag'; known: string[]; current: string }>();
const query = ref('');

const items = computed(() => {
  const typed = query.value.trim();
  const values = [...new Set(typed ? known : [current, ...known])].filter((value) => value !== BLANK);
  return completeOrAdd(
    values.map((title) => ({ title })),
    typed,
    text.newValue,
  );
});
</script>

<template>
  <WordBox v-model="query" :label="text.cells[cell]" :items="items" />
</template>
