<script setup lang="ts">
import { computed, ref } from 'vue';
import type { CorpusSummary } from '../../app/api/views.ts';
import EmptyState from '../controls/EmptyState.vue';
import { api, host, onCoreEvent } from '../host/connection.ts';
import { useJudging } from '../judge/state.ts';
import { useNotices } from '../state/notices.ts';
import { useQuery } from '../state/query.ts';
import { text } from '../strings/runs.ts';
import { text as shell } from '../strings/shell.ts';
import ComparedRuns from './ComparedRuns.vue';
import { RECOMMENDED_METHOD } from './induction.ts';
import RunForm from './RunForm.vue';
import RunReport from './RunReport.vue';
import RunTable from './RunTable.vue';

const { corpus } = defineProps<{ corpus: CorpusSummary }>();
const { result: methods } = useQuery(() => ({}), api.listMethods);
const { result: runs, refresh, refreshSoon } = useQuery(() => ({ corpusId: corpus.id }), api.listRuns);
onCoreEvent('run', refreshSoon);
onCoreEvent('corpus', refreshSoon);

const notices = useNotices();
const judging = useJudging();
const active = computed(() => [corpus.activeRunId, judging.runId]);
const chosen = ref<number | null>(null);
const ticked = ref<number[]>([]);
const compared = computed(() => runs.value?.filter(({ id }) => ticked.value.includes(id)) ?? []);
const selected = computed(() => {
  const newestFirst = runs.value?.toSorted((one, other) => other.id - one.id) ?? [];
  const notable = newestFirst.find((run) => !run.background || run.id === corpus.activeRunId);
  return (newestFirst.find(({ id }) => id === chosen.value) ?? notable ?? newestFirst.at(0))?.id;
});

const methodTitle = (method: string): string => methods.value?.find(({ id }) => id === method)?.title ?? method;
const method = computed(() => {
  const run = runs.value?.find(({ id }) => id === selected.value);
  return methods.value?.find(({ id }) => id === run?.method);
});

/** What the selected run's model does. `auto` does what the corpus needs. */
const family = computed(() => {
  if (method.value?.id !== RECOMMENDED_METHOD) return method.value?.family;
  return corpus.structure === 'phrases' ? 'constituency' : 'dependency';
});

async function follow(runId: number): Promise<void> {
  await refresh();
  chosen.value = runId;
}

async function importModels(): Promise<void> {
  const files = await host.chooseFiles();
  if (files.length > 0) await follow((await api.importModels({ corpusId: corpus.id, files })).id);
}
</script>

<template>
  <div class="screen">
    <div class="screen-header row">
      <h1 class="grow">{{ shell.screens.runs }}</h1>
      <button class="button" :title="text.importHelp" @click="importModels().catch(notices.fail)">
        {{ text.importModels }}
      </button>
    </div>
    <div v-if="methods && runs" class="screen-columns">
      <RunForm :corpus="corpus" :methods="methods" :runs="runs" :method-title="methodTitle" @started="follow" />
      <div v-if="selected !== undefined" class="results">
        <RunTable
          v-model:compared="ticked"
          :runs="runs"
          :selected="selected"
          :active="active"
          :structure="corpus.structure"
          :method-title="methodTitle"
          @select="chosen = $event"
        />
        <ComparedRuns v-if="compared.length" :runs="compared" :method-title="methodTitle" />
        <RunReport
          :key="selected"
          :run-id="selected"
          :active="active.includes(selected)"
          :runs="runs"
          :method-title="methodTitle"
          :method="method"
          :family="family"
          :learning="corpus.learning"
          @select="chosen = $event"
        />
      </div>
      <EmptyState v-else :title="text.emptyTitle" :help="text.emptyHelp" />
    </div>
  </div>
</template>

<style scoped>
.screen-columns {
  grid-template-columns: 340px minmax(0, 1fr);
}

.results {
  display: flex;
  flex-direction: column;
  gap: 10px;
  padding: 10px var(--gutter) var(--gutter);
  overflow: auto;
}
</style>
