<script setup lang="ts">
import { computed } from 'vue';
import type { Rewrite } from '../../app/api/search.ts';
import { text } from '../strings/search.ts';
import { markOf, type MarkedPhrases } from '../trees/marks.ts';
import TreeStrip from '../trees/TreeStrip.vue';
import { showValue } from '../trees/values.ts';
import { useSearch } from './search.ts';

const { rewrite } = defineProps<{ rewrite: Rewrite; kept: boolean }>();
const emit = defineEmits<{ toggle: [] }>();
const search = useSearch();
const marks = computed(() => ({
  markedWords: [...rewrite.changes.map(({ word }) => word), ...rewrite.labels.map(({ node }) => node)],
  markedArcs: rewrite.changes.filter(({ field }) => field === 'head' || field === 'deprel').map(({ word }) => word),
}));

function treeAt(moment: 'before' | 'after'): MarkedPhrases | undefined {
  if (search.structure !== 'phrases' || marks.value.markedArcs.length > 0) return undefined;
  const spans = rewrite.labels.flatMap(({ constituent, field, ...values }) =>
    constituent ? markOf({ ...constituent, label: (field === 'label' && values[moment]) || constituent.label }) : [],
  );
  return { phrases: rewrite.phrases[moment], spans };
}
</script>

<template>
  <li>
    <div class="row wrapping">
      <label class="row">
        <input type="checkbox" :checked="kept" :disabled="rewrite.refusal !== null" @change="emit('toggle')" />
        {{ text.sentence(rewrite.position) }}
      </label>
      <span
        v-for="({ word, field, key, before, after }, index) in rewrite.changes"
        :key="index"
        class="chip"
        :class="{ good: kept }"
      >
        <bdi
          ><b>{{ rewrite.before[word - 1].form }}</b></bdi
        >
        {{ key ?? text.fields[field] }}: <bdi>{{ showValue(rewrite.before, field, before) }}</bdi>→<bdi>{{
          showValue(rewrite.before, field, after)
        }}</bdi>
      </span>
      <span
        v-for="{ node, field, constituent, before, after } in rewrite.labels"
        :key="`${node} ${field}`"
        class="chip"
        :class="{ good: kept }"
      >
        <bdi class="clipped subject"
          ><b>{{ constituent?.text ?? rewrite.before[node - 1].form }}</b></bdi
        >
        {{ text.labelFields[field] }}: <bdi>{{ before ?? text.noValue }}</bdi>→<bdi>{{ after ?? text.noValue }}</bdi>
      </span>
      <span v-if="rewrite.refusal" class="chip warning">{{ rewrite.refusal }}</span>
    </div>
    <div class="trees">
      <span class="soft small">{{ text.before }}</span>
      <span class="soft small">{{ kept ? text.after : '' }}</span>
      <TreeStrip :words="rewrite.before" :tree="treeAt('before')" v-bind="marks" />
      <TreeStrip v-if="kept" :words="rewrite.after" :tree="treeAt('after')" v-bind="marks" />
    </div>
  </li>
</template>

<style scoped>
li {
  padding: 10px 4px 6px;
  border-top: 1px solid var(--line);
}

label {
  margin-right: 6px;
  font-weight: 500;
}

.subject {
  max-width: 260px;
}

.trees {
  --paper: var(--raised);

  display: grid;
  grid-template-columns: repeat(2, minmax(0, 1fr));
  gap: 0 28px;
  margin-top: 4px;
}
</style>
