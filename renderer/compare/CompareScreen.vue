<script setup lang="ts">
import { Download, Trash2 } from '@lucide/vue';
import { computed, ref, watch } from 'vue';
import type { CorpusSummary } from '../../app/api/views.ts';
import ConfirmDialog from '../controls/ConfirmDialog.vue';
import EmptyState from '../controls/EmptyState.vue';
import { api, host } from '../host/connection.ts';
import { useAttempt } from '../state/attempt.ts';
import { useQuery } from '../state/query.ts';
import { text } from '../strings/compare.ts';
import { moment } from '../strings/numbers.ts';
import { useAdjudication } from './adjudication.ts';
import AdjudicationView from './AdjudicationView.vue';
import AgreementPanel from './AgreementPanel.vue';

const { corpus } = defineProps<{ corpus: CorpusSummary }>();
const adjudication = useAdjudication();
const attempt = useAttempt();
const removing = ref(false);
const { result: versions, refresh } = useQuery(() => ({ corpusId: corpus.id }), api.listVersions);
const version = computed(() => versions.value?.find(({ id }) => id === adjudication.versionId));

watch(versions, (all) => {
  if (all && !version.value) adjudication.versionId = all.at(0)?.id ?? null;
});

async function importVersion(): Promise<void> {
  const files = await host.chooseFiles();
  if (files.length === 0) return;
  await attempt.run(async () => {
    const { id } = await api.importVersion({ corpusId: corpus.id, files });
    await refresh();
    adjudication.versionId = id;
  });
}

async function remove(): Promise<void> {
  if (version.value) await api.deleteVersion({ versionId: version.value.id });
  removing.value = false;
  await refresh();
}
</script>

<template>
  <div class="screen">
    <div class="screen-header row">
      <h1>{{ text.title }}</h1>
      <template v-if="version">
        <select v-model="adjudication.versionId" class="input" :aria-label="text.version">
          <option v-for="{ id, name, importedAt } in versions" :key="id" :value="id">
            {{ name }} · {{ moment(importedAt) }}
          </option>
        </select>
        <button class="button quiet icon" :title="text.remove" @click="removing = true"><Trash2 /></button>
        <span class="grow" />
        <button class="button" :disabled="attempt.busy" @click="importVersion"><Download />{{ text.import }}</button>
      </template>
    </div>
    <p v-if="attempt.error" class="callout error" role="alert">{{ attempt.error }}</p>
    <div v-if="version" :key="version.id" class="screen-columns">
      <AdjudicationView />
      <AgreementPanel :version="version" />
    </div>
    <EmptyState v-else-if="versions" :title="text.emptyTitle" :help="text.emptyHelp">
      <button class="button primary" :disabled="attempt.busy" @click="importVersion">{{ text.import }}</button>
    </EmptyState>
    <ConfirmDialog
      v-if="removing && version"
      :title="text.removeTitle(version.name)"
      :warning="text.removeWarning"
      :submit="text.removeSubmit"
      :action="remove"
      @close="removing = false"
    />
  </div>
</template>

<style scoped>
h1 {
  margin-right: 8px;
}

select {
  max-width: 360px;
}

.callout {
  margin: 12px var(--gutter);
}

.screen-columns {
  grid-template-columns: minmax(0, 1fr) 256px;
}
</style>
