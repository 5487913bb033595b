<script setup lang="ts">
import { X } from '@lucide/vue';
import { shallowRef, watch } from 'vue';
import { NO_VALUE } from '../../app/api/groups.ts';
import type { RewritePreview, RewriteReport } from '../../app/api/search.ts';
import EmptyState from '../controls/EmptyState.vue';
import PageTurner from '../controls/PageTurner.vue';
import { api } from '../host/connection.ts';
import { useCommands } from '../shell/commands.ts';
import { useCorpora } from '../state/corpora.ts';
import { text } from '../strings/search.ts';
import MatchList from './MatchList.vue';
import QueryPanel from './QueryPanel.vue';
import RewriteDialog from './RewriteDialog.vue';
import { useSearch } from './search.ts';

defineProps<{ corpusId: number }>();
const commands = useCommands();
const corpora = useCorpora();
const search = useSearch();
const preview = shallowRef<RewritePreview | null>(null);
const report = shallowRef<RewriteReport | null>(null);

async function previewRewrite(): Promise<void> {
  const request = await search.request();
  if (!request) return;
  await search.ask({ ...request, offset: 0 });
  if (search.error === null)
    await search.perform(
      () => api.previewRewrite(request),
      (made) => (preview.value = made),
    );
}

function finish(done: RewriteReport): void {
  [preview.value, report.value] = [null, done];
}

function undo(): void {
  report.value = null;
  commands.run('undo');
}

// The button must never undo an earlier step, once the keys have undone the rewrite.
watch(
  () => corpora.current?.canRedo,
  (undone) => undone && (report.value = null),
);
watch(
  () => search.asked?.query,
  () => (report.value = null),
);
void search.refresh();
</script>

<template>
  <div class="screen-columns">
    <QueryPanel :corpus-id="corpusId" @rewrite="previewRewrite" />
    <div class="screen">
      <p v-if="search.error" class="callout warning" role="alert">{{ search.error }}</p>
      <div v-if="report" class="callout row" role="status">
        <span class="grow">{{ text.rewritten(report) }}</span>
        <button v-if="report.sentences > 0" class="button" @click="undo">{{ text.undo }}</button>
      </div>
      <template v-if="search.page && search.asked && !search.error">
        <div class="summary row">
          <h2 aria-live="polite">{{ text.found(search.page.count, search.page.sentences) }}</h2>
          <button
            v-if="search.asked.group"
            class="chip good"
            :title="text.allGroups"
            @click="search.revise({ group: null, offset: 0 })"
          >
            {{ search.asked.group.map((value) => (value === NO_VALUE ? text.noValue : value)).join(', ') }}<X />
          </button>
          <span class="grow" />
          <PageTurner
            :offset="search.asked.offset"
            :total="search.page.listable"
            @turn="search.revise({ offset: $event })"
          />
        </div>
        <MatchList v-if="search.page.listable > 0" :matches="search.page.matches" />
        <EmptyState v-else-if="!report" :title="text.noneTitle" :help="text.noneHelp[search.structure]" />
      </template>
      <EmptyState v-else :title="text.emptyTitle" :help="text.emptyHelp[search.structure]" />
    </div>
    <RewriteDialog v-if="preview" :preview="preview" @done="finish" @close="preview = null" />
  </div>
</template>

<style scoped>
.screen-columns {
  grid-template-columns: 340px minmax(0, 1fr);
}

.callout {
  margin: 12px var(--gutter) 0;
}

.summary {
  flex: none;
  height: 52px;
  padding: 0 var(--gutter);
  border-bottom: 1px solid var(--line);
}

h2 {
  font-size: var(--text);
}
</style>
