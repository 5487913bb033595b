<script setup lang="ts">
import { Upload } from '@lucide/vue';
import { useDebounceFn } from '@vueuse/core';
import { computed, onBeforeUnmount } from 'vue';
import type { CorpusSummary } from '../../app/api/views.ts';
import ActionMenu from '../controls/ActionMenu.vue';
import SegmentedChoice from '../controls/SegmentedChoice.vue';
import { api, onCoreEvent } from '../host/connection.ts';
import { saveFile } from '../host/save.ts';
import { useNotices } from '../state/notices.ts';
import { text } from '../strings/search.ts';
import ConsistencyView from './ConsistencyView.vue';
import MatchesView from './MatchesView.vue';
import { useSearch } from './search.ts';
import SearchProgress from './SearchProgress.vue';

const BURST_MS = 150;

const { corpus } = defineProps<{ corpus: CorpusSummary }>();
const notices = useNotices();
const search = useSearch();

async function exportTable(table: 'matches' | 'counts'): Promise<void> {
  const { asked } = search;
  if (!asked) return;
  const save = (csv: string): void => void saveFile(`${corpus.name} ${table}.csv`, csv).catch(notices.fail);
  await search.perform(() => api.exportSearch({ ...asked, table }), save);
}

const tables = computed(() =>
  (search.page?.groupCount ? (['matches', 'counts'] as const) : (['matches'] as const)).map((table) => ({
    title: text.tables[table],
    run: () => exportTable(table),
  })),
);

// The index is built while she types. If that fails, so will the query, which then says why.
api.prepareSearch({ corpusId: corpus.id }).catch(() => undefined);
onCoreEvent('corpus', useDebounceFn(search.refresh, BURST_MS));
onBeforeUnmount(search.abandon);
</script>

<template>
  <div class="screen">
    <div class="screen-header row">
      <h1>{{ text.title }}</h1>
      <SegmentedChoice v-model="search.view" :label="text.view" :choices="text.views" />
      <span class="grow" />
      <SearchProgress />
      <ActionMenu v-if="search.view === 'matches'" :groups="[tables]" align="end">
        <button class="button" :disabled="!search.page?.count"><Upload />{{ text.export }}</button>
      </ActionMenu>
    </div>
    <component :is="search.view === 'matches' ? MatchesView : ConsistencyView" :corpus-id="corpus.id" />
  </div>
</template>

<style scoped>
h1 {
  margin-right: 8px;
}
</style>
