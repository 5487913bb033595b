<script setup lang="ts">
import { X } from '@lucide/vue';
import { computed, type WritableComputedRef } from 'vue';
import { STATUSES, type SentenceFilter } from '../../app/api/requests.ts';
import { ROLES } from '../../app/treebank/analysis.ts';
import { useJudging } from '../judge/state.ts';
import { text } from '../strings/corpus.ts';
import { text as exclusion } from '../strings/exclusion.ts';
import { text as shell } from '../strings/shell.ts';
import { useFilter } from './filter.ts';

const filter = useFilter();
const judging = useJudging();

/** A control's empty value means "do not filter by this". */
function field<Key extends keyof SentenceFilter, Empty>(
  key: Key,
  empty: Empty,
): WritableComputedRef<SentenceFilter[Key] | Empty> {
  return computed({
    get: () => filter.current[key] ?? empty,
    set: (value) => filter.change({ [key]: value || undefined }),
  });
}

const search = field('text', '');
const status = field('status', '');
const role = field('role', '');
const flagged = field('flagged', false);
const excluded = field('excluded', false);
const order = field('order', '');
</script>

<template>
  <div class="filters row" role="search">
    <input v-model="search" class="input search" type="search" :aria-label="text.search" :placeholder="text.search" />
    <select v-model="status" class="input" :aria-label="text.status">
      <option value="">{{ text.anyStatus }}</option>
      <option v-for="value in STATUSES" :key="value" :value="value">{{ shell.statuses[value] }}</option>
    </select>
    <select v-model="role" class="input" :aria-label="text.role">
      <option value="">{{ text.anyRole }}</option>
      <option v-for="value in ROLES" :key="value" :value="value">{{ shell.roles[value] }}</option>
    </select>
    <select v-model="order" class="input order" :aria-label="exclusion.order">
      <option value="">{{ exclusion.corpusOrder }}</option>
      <option value="oddness" :disabled="judging.runId === null">
        {{ judging.runId === null ? exclusion.needsJudge : exclusion.oddestFirst }}
      </option>
    </select>
    <label class="row"><input v-model="flagged" type="checkbox" />{{ text.flagged }}</label>
    <label v-if="judging.excluded.sentences || excluded" class="row"
      ><input v-model="excluded" type="checkbox" />{{ exclusion.excluded }}</label
    >
    <span v-if="filter.current.excludedFrom" class="chip good">{{
      exclusion.excludedFrom(filter.current.excludedFrom)
    }}</span>
    <span v-if="filter.current.usedBy" class="chip good">
      {{ text.usedBy(filter.current.usedBy.runId, filter.current.usedBy.as) }}
    </span>
    <button v-if="filter.active" class="button quiet" @click="filter.clear"><X />{{ text.clearFilters }}</button>
  </div>
</template>

<style scoped>
.filters {
  flex-wrap: wrap;
  padding: 14px var(--gutter) 8px;
}

.search {
  width: 210px;
}

.order {
  width: 116px;
}

label {
  gap: 5px;
  margin-inline: 4px;
}
</style>
