<script setup lang="ts">
import { computed, useId, watch } from 'vue';
import { splitLabel } from '../../app/treebank/phrases/tree.ts';
import { api } from '../host/connection.ts';
import { useQuery } from '../state/query.ts';
import { text as searchText } from '../strings/search.ts';
import FormField from './FormField.vue';
import FormGroup from './FormGroup.vue';
import { HOLDINGS, writePhraseQuery } from './phrase-form.ts';
import { useSearch } from './search.ts';

const LABEL_FIELDS = ['cat', 'function'] as const;

const { corpusId } = defineProps<{ corpusId: number }>();
const text = searchText.phraseForm;
const search = useSearch();
const { result: inventory } = useQuery(() => ({ corpusId }), api.inventory);
const categories = computed(() => new Set(inventory.value?.phrases.phrase.map((label) => splitLabel(label).category)));
const lists = { cat: useId(), function: useId() };
const startsOpen = Object.values(search.phraseForm.change).some(Boolean);

watch(search.phraseForm, (form) => {
  // Keys that name the nodes of an earlier query would be a fault in this one.
  search.typed = { query: writePhraseQuery(form), by: /\b[PMC]\b/.test(search.typed.by) ? search.typed.by : '' };
});
</script>

<template>
  <FormGroup v-for="node in ['phrase', 'parent', 'part'] as const" :key="node" :legend="text[node]">
    <FormField v-for="field in LABEL_FIELDS" :key="field" :title="text[field]">
      <input v-model="search.phraseForm[node][field]" class="input" :list="lists[field]" />
    </FormField>
    <template v-if="node === 'part'">
      <FormField :title="text.form">
        <input v-model="search.phraseForm.part.form" class="input" dir="auto" />
      </FormField>
      <FormField :title="text.holding">
        <select v-model="search.phraseForm.holding" class="input">
          <option v-for="holding in HOLDINGS" :key="holding" :value="holding">{{ text.holdings[holding] }}</option>
        </select>
      </FormField>
    </template>
  </FormGroup>
  <p class="soft small">{{ searchText.form.help }}</p>
  <FormGroup :legend="text.change" folds :open="startsOpen">
    <FormField v-for="field in LABEL_FIELDS" :key="field" :title="text[field]">
      <input v-model="search.phraseForm.change[field]" class="input" :list="lists[field]" />
    </FormField>
  </FormGroup>
  <datalist :id="lists.cat">
    <option v-for="category in categories" :key="category" :value="category" />
  </datalist>
  <datalist :id="lists.function">
    <option v-for="tag in inventory?.phrases.function" :key="tag" :value="tag" />
  </datalist>
</template>
