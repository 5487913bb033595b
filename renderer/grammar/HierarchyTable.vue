<script setup lang="ts">
import { computed } from 'vue';
import type { Subcategory } from '../../app/api/views.ts';
import MeterBar from '../controls/MeterBar.vue';
import { phrases as text } from '../strings/grammar.ts';
import { listHierarchy } from './hierarchy.ts';

const SHOWN = { words: 6, rules: 4 };

const { hierarchy } = defineProps<{ hierarchy: Subcategory }>();
const rows = computed(() => listHierarchy(hierarchy));
const columns = computed(() =>
  (['words', 'rules'] as const).filter((key) => rows.value.some(({ subcategory }) => subcategory[key].length > 0)),
);
</script>

<template>
  <table class="table" :aria-label="text.hierarchy(hierarchy.name)">
    <thead>
      <tr>
        <th v-for="key in ['name', 'share', ...columns] as const" :key="key">{{ text.columns[key] }}</th>
      </tr>
    </thead>
    <tbody>
      <tr v-for="{ subcategory: { name, share, words, rules }, branches } in rows" :key="name">
        <td class="name" :style="{ '--depth': branches.length }">
          <span
            v-for="(goesOn, level) in branches"
            :key="level"
            class="branch"
            :class="{ 'goes-on': goesOn, own: level === branches.length - 1 }"
            :style="{ '--depth': level }"
          />
          {{ name }}
        </td>
        <td class="share">
          <span class="row soft small figure"><MeterBar :fraction="share" />{{ text.chance(share) }}</span>
        </td>
        <td v-if="columns.includes('words')">
          <span v-for="{ word, probability } in words.slice(0, SHOWN.words)" :key="word" class="item">
            <bdi class="language">{{ word }}</bdi> <span class="soft small">{{ text.chance(probability) }}</span>
          </span>
        </td>
        <td v-if="columns.includes('rules')">
          <span v-for="({ children, probability }, index) in rules.slice(0, SHOWN.rules)" :key="index" class="item">
            <span class="soft">→</span> {{ children.join(' ') }}
            <span class="soft small">{{ text.chance(probability) }}</span>
          </span>
        </td>
      </tr>
    </tbody>
  </table>
</template>

<style scoped>
.table td {
  padding-block: 3px;
}

.table .name {
  position: relative;
  width: 0;
  padding-left: calc(8px + 14px * var(--depth));
  font-weight: 500;
  white-space: nowrap;
}

.branch {
  position: absolute;
  inset: -1px auto -1px calc(12px + 14px * var(--depth));
  width: 7px;

  &.goes-on {
    border-left: 1px solid var(--ink-faint);
  }

  &.own::after {
    content: '';
    position: absolute;
    inset: 0 0 50% auto;
    width: 6px;
    border: solid var(--ink-faint);
    border-width: 0 0 1px 1px;
  }
}

.share {
  width: 0;
}

.meter {
  width: 36px;
}

.item {
  display: inline-block;
  max-width: 100%;
  margin-right: 14px;
  overflow-wrap: anywhere;
}
</style>
