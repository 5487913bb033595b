<script setup lang="ts">
import { computed } from 'vue';
import type { RunSummary } from '../../app/api/views.ts';
import { api } from '../host/connection.ts';
import { text } from '../strings/runs.ts';
import { RECOMMENDED_METHOD } from './induction.ts';
import { findBetterRun, headlineOf } from './standing.ts';

/** Says what she loses while this run is in use, and offers the way back. */
const { run, runs, learning } = defineProps<{ run: RunSummary; runs: RunSummary[]; learning: boolean }>();

const better = computed(() => findBetterRun(run, runs));
const pausesLearning = computed(() => learning && run.method !== RECOMMENDED_METHOD);
const offered = computed(() => {
  const learners = runs.filter(({ method, hasModel }) => method === RECOMMENDED_METHOD && hasModel);
  return better.value ?? learners.sort((one, other) => other.id - one.id).at(0);
});
</script>

<template>
  <div v-if="better || pausesLearning" class="callout row" :class="{ warning: better }">
    <p class="grow">
      {{ better && text.betterRun(better.id, Number(headlineOf(better)), Number(headlineOf(run))) }}
      {{ pausesLearning ? text.pausesLearning : '' }}
    </p>
    <button v-if="offered" class="button" @click="api.useRun({ runId: offered.id })">
      {{ text.useOther(offered.id) }}
    </button>
  </div>
</template>
