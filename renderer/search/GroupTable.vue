<script setup lang="ts">
import { NO_VALUE } from '../../app/api/groups.ts';
import type { MatchPage } from '../../app/api/search.ts';
import { number } from '../strings/numbers.ts';
import { text } from '../strings/search.ts';
import { useSearch } from './search.ts';

defineProps<{ page: MatchPage }>();
const search = useSearch();
const isChosen = (values: string[]): boolean => JSON.stringify(values) === JSON.stringify(search.asked?.group);
</script>

<template>
  <section :aria-label="text.counts">
    <h2>{{ text.counts }}</h2>
    <button
      v-for="({ values, count }, index) in page.groups"
      :key="index"
      class="list-button"
      :aria-pressed="isChosen(values)"
      @click="search.revise({ group: isChosen(values) ? null : values, offset: 0 })"
    >
      <bdi v-for="(value, key) in values" :key="key" class="grow clipped" :title="value">{{
        value === NO_VALUE ? text.noValue : value
      }}</bdi>
      <span class="figure count">{{ number(count) }}</span>
      <span class="figure count soft small">{{ text.share(count / page.count) }}</span>
    </button>
    <p v-if="page.groupCount > page.groups.length" class="soft small">
      {{ text.moreGroups(page.groups.length, page.groupCount) }}
    </p>
  </section>
</template>

<style scoped>
h2 {
  font-size: var(--text);
  margin: 10px 0 4px;
}

.count {
  min-width: 42px;
  text-align: end;
}

[aria-pressed='true'] {
  background: var(--accent-wash);
}
</style>
