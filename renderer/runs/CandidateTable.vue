<script setup lang="ts">
import { computed, ref } from 'vue';
import type { CandidateSummary } from '../../app/api/views.ts';
import { text } from '../strings/runs.ts';
import { FEW_CANDIDATES, formatScore, ranked } from './sweep.ts';

const {
  candidates,
  keys,
  oracleChoice = undefined,
} = defineProps<{
  candidates: CandidateSummary[];
  /** The settings that set them apart. */
  keys: string[];
  measure: string;
  oracleChoice?: CandidateSummary;
}>();

const all = ref(false);
const rows = computed(() => {
  if (all.value || candidates.length <= FEW_CANDIDATES) return candidates;
  const notable = candidates.filter((candidate) => candidate.chosen || candidate === oracleChoice);
  return [...new Set([...ranked(candidates, 'score').slice(0, FEW_CANDIDATES), ...notable])];
});

function nameOf({ settings }: CandidateSummary): string {
  const own = Object.entries(settings).filter(([key]) => keys.length === 0 || keys.includes(key));
  return text.settingList(Object.fromEntries(own)).join(', ');
}
</script>

<template>
  <div>
    <table class="table" :aria-label="text.candidates">
      <thead>
        <tr>
          <th>{{ text.settings }}</th>
          <th>{{ measure }}</th>
          <th v-if="oracleChoice">{{ text.oracle }}</th>
        </tr>
      </thead>
      <tbody>
        <tr v-for="(candidate, index) in rows" :key="index">
          <td>
            {{ nameOf(candidate) }}
            <span v-if="candidate.chosen" class="chip good">{{ text.chosen }}</span>
          </td>
          <td class="figure">{{ formatScore(candidate) ?? text.nothing }}</td>
          <td v-if="oracleChoice" class="figure soft">
            {{ candidate.oracle?.toFixed(1) ?? text.nothing }}
            <span v-if="candidate === oracleChoice" class="chip">{{ text.oracleChoice }}</span>
          </td>
        </tr>
      </tbody>
    </table>
    <button v-if="rows.length < candidates.length" class="more link small" @click="all = true">
      {{ text.allCandidates(candidates.length) }}
    </button>
  </div>
</template>

<style scoped>
.more {
  padding: 6px 8px 0;
}
</style>
