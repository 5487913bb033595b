<script setup lang="ts">
import type { ModelOption } from './models.ts';

defineProps<{ label: string; models: ModelOption[] | null }>();
const runId = defineModel<number | null>({ required: true });
</script>

<template>
  <select v-if="models?.length" v-model="runId" class="input" :aria-label="label">
    <option v-for="{ id, title } in models" :key="id" :value="id">{{ title }}</option>
  </select>
</template>
