<script setup lang="ts">
import { ArrowLeft } from '@lucide/vue';
import { computed, nextTick, ref, shallowReactive, shallowRef, useTemplateRef } from 'vue';
import ModalDialog from '../controls/ModalDialog.vue';
import { useCorpora } from '../state/corpora.ts';
import { useDialogs } from '../state/dialogs.ts';
import { usePlace } from '../state/place.ts';
import { text } from '../strings/help.ts';
import { text as shell } from '../strings/shell.ts';
import HelpPage from './HelpPage.vue';
import { findSections, PAGES, type Page, type Target } from './pages.ts';

const SCREEN_PAGES: Record<string, string> = {
  review: 'editor',
  runs: 'runs',
  grammar: 'runs',
  evaluate: 'runs',
  search: 'search',
  compare: 'comparing',
  judge: 'judging',
};

const dialogs = useDialogs();
const [{ current }, { screen }] = [useCorpora(), usePlace()];
const first = current && (screen === 'review' && current.structure === 'phrases' ? 'phrases' : SCREEN_PAGES[screen]);
const page = shallowRef(PAGES.find(({ name }) => name === first) ?? PAGES[0]);
const trail = shallowReactive<{ page: Page; scrollTop: number }[]>([]);
const reader = useTemplateRef('reader');
const query = ref('');
const found = computed(() => (query.value.trim() ? findSections(query.value) : null));

async function go(target: Target): Promise<void> {
  trail.push({ page: page.value, scrollTop: reader.value?.scrollTop ?? 0 });
  await turnTo(target.page, 0);
  reader.value?.querySelector(`[data-section="${CSS.escape(target.section)}"]`)?.scrollIntoView();
}

function goBack(): void {
  const last = trail.pop();
  if (last) void turnTo(last.page, last.scrollTop);
}

async function turnTo(next: Page, top: number): Promise<void> {
  page.value = next;
  await nextTick();
  reader.value?.scrollTo({ top });
  reader.value?.focus();
}
</script>

<template>
  <ModalDialog :title="text.title" :width="1120" @close="dialogs.close">
    <div class="help">
      <nav class="stack" :aria-label="text.pages">
        <div class="row">
          <input
            v-model="query"
            type="search"
            class="input grow"
            :aria-label="text.search"
            :placeholder="text.search"
            @keydown.enter.prevent="found?.length && go(found[0])"
          />
          <button type="button" class="button quiet icon" :title="text.back" :disabled="!trail.length" @click="goBack">
            <ArrowLeft />
          </button>
        </div>
        <div v-if="found" class="entries">
          <button
            v-for="target in found"
            :key="`${target.page.name}#${target.section}`"
            type="button"
            class="list-button found"
            @click="go(target)"
          >
            <span class="clipped">{{ target.title }}</span>
            <span v-if="target.title !== target.page.title" class="clipped soft small">{{ target.page.title }}</span>
          </button>
          <p v-if="!found.length" class="list-button soft">{{ shell.noMatch }}</p>
        </div>
        <div v-else class="entries">
          <button
            v-for="entry in PAGES"
            :key="entry.name"
            type="button"
            class="list-button"
            :aria-current="entry === page ? 'page' : undefined"
            @click="go({ page: entry, section: '' })"
          >
            <span class="clipped">{{ entry.title }}</span>
          </button>
        </div>
      </nav>
      <div ref="reader" class="reader" tabindex="0"><HelpPage :key="page.name" :page="page" @follow="go" /></div>
    </div>
  </ModalDialog>
</template>

<style scoped>
.help {
  display: grid;
  grid-template: minmax(0, 1fr) / 230px minmax(0, 1fr);
  gap: var(--gutter);
  height: calc(86vh - 76px);
}

.entries,
.reader {
  overflow-y: auto;
}

.entries .list-button {
  min-height: 28px;
  outline-offset: -2px;
}

.found {
  display: grid;
  gap: 0;
  padding-block: 4px;
}

.list-button[aria-current] {
  background: var(--accent-wash);
  color: var(--accent);
  font-weight: 500;
}

.reader {
  padding-inline: 28px var(--gutter);
  border-left: 1px solid var(--line);
  outline: none;
}
</style>
