<script setup lang="ts">
import { computed } from 'vue';
import type { PhraseGrammar } from '../../app/api/views.ts';
import { phrases as text } from '../strings/grammar.ts';

const SHOWN_AFFIXES = 14;

const { affixes } = defineProps<{ affixes: PhraseGrammar['affixes'] }>();
const byTag = computed(() =>
  Map.groupBy(
    affixes.toSorted((one, other) => other.weight - one.weight),
    ({ tag }) => tag,
  ),
);
</script>

<template>
  <table class="table" :aria-label="text.affixes">
    <thead>
      <tr>
        <th v-for="title in text.affixColumns" :key="title">{{ title }}</th>
      </tr>
    </thead>
    <tbody>
      <tr v-for="[tag, own] in byTag" :key="tag">
        <td class="tag">{{ tag }}</td>
        <td class="language">
          <bdi v-for="{ affix, weight } in own.slice(0, SHOWN_AFFIXES)" :key="affix" :title="text.weight(weight)">{{
            affix
          }}</bdi>
        </td>
      </tr>
    </tbody>
  </table>
</template>

<style scoped>
.tag {
  width: 110px;
  font-weight: 500;
}

bdi {
  display: inline-block;
  margin-right: 14px;
}
</style>
