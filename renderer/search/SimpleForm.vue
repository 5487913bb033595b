<script setup lang="ts">
import { useId, watch } from 'vue';
import { api } from '../host/connection.ts';
import { useQuery } from '../state/query.ts';
import { text as searchText } from '../strings/search.ts';
import { ORDERS, WORD_FIELDS, writeQuery } from './form.ts';
import FormField from './FormField.vue';
import FormGroup from './FormGroup.vue';
import { useSearch } from './search.ts';

const { corpusId } = defineProps<{ corpusId: number }>();
const text = searchText.form;
const search = useSearch();
const { result: inventory } = useQuery(() => ({ corpusId }), api.inventory);
const [tags, labels] = [useId(), useId()];
const offers = { form: {}, lemma: {}, upos: { list: tags }, features: { placeholder: text.featuresHint } };

const startsOpen = Object.values(search.form.change).some(Boolean);

watch(search.form, (form) => {
  // Keys that name the nodes of an earlier query would be a fault in this one.
  search.typed = { query: writeQuery(form), by: /\b[WHe]\b/.test(search.typed.by) ? search.typed.by : '' };
});
</script>

<template>
  <FormGroup v-for="node in ['word', 'head'] as const" :key="node" :legend="text[node]">
    <FormField v-for="field in WORD_FIELDS" :key="field" :title="text[field]">
      <input v-model="search.form[node][field]" class="input" dir="auto" v-bind="offers[field]" />
    </FormField>
    <template v-if="node === 'head'">
      <FormField :title="text.label">
        <input v-model="search.form.label" class="input" :list="labels" />
      </FormField>
      <FormField :title="text.order">
        <select v-model="search.form.order" class="input">
          <option v-for="order in ORDERS" :key="order" :value="order">{{ text.orders[order] }}</option>
        </select>
      </FormField>
    </template>
  </FormGroup>
  <p class="soft small">{{ text.help }}</p>
  <FormGroup :legend="text.change" folds :open="startsOpen">
    <FormField v-for="field in ['lemma', 'upos', 'features', 'label'] as const" :key="field" :title="text[field]">
      <input
        v-model="search.form.change[field]"
        class="input"
        dir="auto"
        v-bind="field === 'label' ? { list: labels } : offers[field]"
      />
    </FormField>
  </FormGroup>
  <datalist :id="tags"><option v-for="tag in inventory?.tags" :key="tag" :value="tag" /></datalist>
  <datalist :id="labels"><option v-for="label in inventory?.labels" :key="label" :value="label" /></datalist>
</template>
