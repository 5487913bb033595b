<script setup lang="ts">
import { computed, ref } from 'vue';
import { attributeValue, BLANK, type Word } from '../../../app/treebank/sentence.ts';
import { text } from '../../strings/review.ts';
import { useCompletions } from '../completions.ts';
import WordBox from './WordBox.vue';

const { cell, word } = defineProps<{ cell: 'lemma' | 'gloss'; word: Word }>();
const query = ref('');
const found = useCompletions(
  () =>
    cell === 'lemma' ? { column: cell, key: null, form: word.form } : { column: 'misc', key: 'Gloss', form: word.form },
  () => query.value,
);

/** What she types comes first: unlike a tag, a lemma is no abbreviation of a longer one. */
const items = computed(() => {
  const current = cell === 'lemma' ? word.lemma : (attributeValue(word.misc, 'Gloss') ?? BLANK);
  const typed = query.value.trim();
  const offers = typed ? [typed, ...found.value] : [current, ...found.value, ...(cell === 'lemma' ? [word.form] : [])];
  const values = [...new Set(offers)].filter((value) => value !== BLANK).map((title) => ({ title }));
  return typed && typed !== BLANK ? values : [...values, { title: BLANK, aside: text.noValue }];
});
</script>

<template>
  <WordBox v-model="query" :label="text.cells[cell]" :items="items" />
</template>
