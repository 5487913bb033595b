<script setup lang="ts">
import { TriangleAlert, X } from '@lucide/vue';
import { computed, ref, watch } from 'vue';
import type { ProjectWarning } from '../../app/api/project.ts';
import { useWorkspace } from '../state/workspace.ts';
import { text } from '../strings/backups.ts';
import { text as shell } from '../strings/shell.ts';
import { useBackups } from './backups.ts';

const backups = useBackups();
const workspace = useWorkspace();

/** A warning that has been dismissed shows again if it ends and comes back. */
const dismissed = ref<string[]>([]);
watch(
  () => workspace.warnings,
  (warnings) => (dismissed.value = dismissed.value.filter((old) => warnings.some(({ message }) => message === old))),
);
const shown = computed(() => workspace.warnings.filter(({ message }) => !dismissed.value.includes(message)));

const applyRemedy = ({ remedy, path }: ProjectWarning): unknown =>
  remedy === 'reopen' ? workspace.open(path) : backups.show(path);
</script>

<template>
  <div
    v-for="warning in shown"
    :key="warning.message"
    class="callout row"
    :class="warning.severe ? 'error' : 'warning'"
    role="alert"
  >
    <TriangleAlert />
    <p class="grow">{{ warning.message }}</p>
    <button v-if="warning.remedy" class="button" @click="applyRemedy(warning)">
      {{ text.remedies[warning.remedy] }}
    </button>
    <button
      v-if="!warning.severe"
      class="button quiet icon"
      :aria-label="shell.dismiss"
      @click="dismissed.push(warning.message)"
    >
      <X />
    </button>
  </div>
</template>

<style scoped>
.callout {
  padding-inline: 16px;
  border-radius: 0;
}
</style>
