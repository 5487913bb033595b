<script setup lang="ts">
import type { RunSummary } from '../../app/api/views.ts';
import { text } from '../strings/runs.ts';

defineProps<{ state: RunSummary['state']; active: boolean; judges: boolean }>();
</script>

<template>
  <span class="chip" :class="{ good: active, error: state === 'failed', warning: state === 'running' }">
    {{ active ? (judges ? text.judging : text.inUse) : text.states[state] }}
  </span>
</template>
