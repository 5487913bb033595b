<script setup lang="ts">
import { Check, CircleQuestionMark, Ellipsis, History, TriangleAlert } from '@lucide/vue';
import { computed } from 'vue';
import JobProgress from '../controls/JobProgress.vue';
import { connected } from '../host/connection.ts';
import { useJobs } from '../state/jobs.ts';
import { useSaving } from '../state/saving.ts';
import { text } from '../strings/shell.ts';
import { useCommands } from './commands.ts';

const ICONS = {
  saved: Check,
  saving: Ellipsis,
  failed: TriangleAlert,
  blocked: TriangleAlert,
  disconnected: TriangleAlert,
};
const LINKS = [
  ['backups', History],
  ['help', CircleQuestionMark],
] as const;
const commands = useCommands();
const jobs = useJobs();
const saving = useSaving();
const job = computed(() => jobs.all.find(({ state }) => state === 'running') ?? jobs.all.at(0));
</script>

<template>
  <footer class="row small">
    <template v-if="job && connected">
      <span>{{ text.jobs[job.kind] }}</span>
      <JobProgress :job="job" />
      <span v-if="jobs.all.length > 1" class="soft">{{ text.moreJobs(jobs.all.length - 1) }}</span>
    </template>
    <span v-else-if="connected" class="soft">{{ text.idle }}</span>
    <span class="save row" :class="saving.state"
      ><component :is="ICONS[saving.state]" />{{ text.saveStates[saving.state] }}</span
    >
    <button v-for="[command, icon] in LINKS" :key="command" class="shortcut row soft" @click="commands.run(command)">
      <component :is="icon" />{{ text.commands[command] }}
    </button>
  </footer>
</template>

<style scoped>
footer {
  grid-column: 1 / -1;
  padding: 0 16px;
  border-top: 1px solid var(--line);
  background: var(--panel);
}

.save {
  gap: 4px;
  margin-left: auto;
  color: var(--ink-soft);
}

.shortcut {
  gap: 4px;
  margin-left: 10px;
}

.shortcut:hover {
  color: var(--ink);
}

.save .lucide,
.shortcut .lucide {
  width: 13px;
}

.failed,
.blocked,
.disconnected {
  color: var(--danger);
  font-weight: 600;
}
</style>
