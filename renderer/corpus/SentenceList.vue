<script setup lang="ts">
import { Flag } from '@lucide/vue';
import { useVirtualizer } from '@tanstack/vue-virtual';
import { computed, ref, useTemplateRef, watch } from 'vue';
import type { CorpusSummary, SentenceRow } from '../../app/api/views.ts';
import EmptyState from '../controls/EmptyState.vue';
import LanguageText from '../controls/LanguageText.vue';
import MeterBar from '../controls/MeterBar.vue';
import StatusChip from '../controls/StatusChip.vue';
import { useJudging } from '../judge/state.ts';
import { openInReview } from '../review/opening.ts';
import { useNotices } from '../state/notices.ts';
import { text } from '../strings/corpus.ts';
import { text as exclusion } from '../strings/exclusion.ts';
import { decimal, number, percent } from '../strings/numbers.ts';
import { text as shell } from '../strings/shell.ts';
import { DOUBT } from '../trees/certainty.ts';
import { useChoice } from './choice.ts';
import ChoiceBar from './ChoiceBar.vue';
import { useFilter } from './filter.ts';
import { usePages } from './pages.ts';

const ROW_HEIGHT = 32;

const { corpus } = defineProps<{ corpus: CorpusSummary }>();
const filter = useFilter();
const judging = useJudging();
const notices = useNotices();
const scroller = useTemplateRef('scroller');

const { chosen, toggle } = useChoice(corpus.id);
const byOddness = computed(() => filter.current.order === 'oddness');
const firstInView = ref(0);
const { page, loading } = usePages(corpus.id, firstInView);
const virtualizer = useVirtualizer(
  computed(() => ({
    count: page.value.total ?? 0,
    getScrollElement: () => scroller.value,
    estimateSize: () => ROW_HEIGHT,
    overscan: 8,
  })),
);
const items = computed(() => virtualizer.value.getVirtualItems());
const rows = computed(() =>
  items.value.flatMap(({ index, start }) => {
    const row: SentenceRow | undefined = page.value.rows[index - page.value.offset];
    return row ? [{ row, index, start }] : [];
  }),
);

watch(items, () => (firstInView.value = items.value.at(0)?.index ?? 0));
watch(
  () => filter.current,
  () => scroller.value?.scrollTo({ top: 0 }),
);
</script>

<template>
  <div class="head line soft small">
    <span class="position">{{ text.position }}</span>
    <span>{{ page.total === null ? '' : shell.sentences(page.total) }}</span>
    <span>{{ text.status }}</span>
    <span>{{ text.role }}</span>
    <span v-if="byOddness" :title="exclusion.oddnessHelp(judging.runId)">{{ exclusion.oddness }}</span>
    <span v-else>{{ text.confidence }}</span>
  </div>
  <div ref="scroller" class="scroller">
    <ul :aria-label="text.list" :aria-busy="loading" :style="{ height: `${virtualizer.getTotalSize()}px` }">
      <li v-for="{ row, index, start } in rows" :key="row.id" :style="{ top: `${start}px`, height: `${ROW_HEIGHT}px` }">
        <label class="tick">
          <input
            type="checkbox"
            :checked="chosen.has(row.id)"
            :aria-label="exclusion.choose(row.position)"
            @click="toggle(row, index, $event.shiftKey).catch(notices.fail)"
          />
        </label>
        <button class="line" @click="openInReview(row.id)">
          <span class="position soft small figure">{{ number(row.position) }}</span>
          <span class="text row">
            <Flag v-if="row.flagged" role="img" :aria-hidden="false" :aria-label="text.flagged" />
            <LanguageText class="grow" :class="{ excluded: row.excluded }" :value="row.text" />
          </span>
          <span v-if="row.status === 'untouched'" class="soft small">{{ shell.statuses.untouched }}</span>
          <span v-else><StatusChip :status="row.status" /></span>
          <span v-if="row.excluded" class="mark small" :title="exclusion.excludedHelp">{{ exclusion.excluded }}</span>
          <span v-else class="soft small">{{ row.role && shell.roles[row.role] }}</span>
          <span v-if="byOddness" class="soft small figure">{{ row.oddness === null ? '' : decimal(row.oddness) }}</span>
          <span v-else-if="row.confidence !== null" class="row soft small figure">
            <MeterBar :fraction="row.confidence" :doubtful="row.confidence < DOUBT" />
            {{ percent(row.confidence) }}
          </span>
        </button>
      </li>
    </ul>
    <EmptyState v-if="page.total === 0" :title="text.noMatch">
      <button class="button" @click="filter.clear">{{ text.clearFilters }}</button>
    </EmptyState>
  </div>
  <ChoiceBar v-if="chosen.size" :corpus-id="corpus.id" :chosen="chosen" @done="chosen.clear()" />
</template>

<style scoped>
.line {
  display: grid;
  grid-template-columns: 44px minmax(0, 1fr) 72px 54px 78px;
  align-items: center;
  gap: 14px;
  width: 100%;
  height: 100%;
  padding: 0 12px 0 30px;
  outline-offset: -2px;
}

.head {
  flex: none;
  height: 28px;
  overflow: hidden;
  border-bottom: 1px solid var(--line);
  scrollbar-gutter: stable;
}

.scroller {
  flex: 1;
  overflow: auto;
  scrollbar-gutter: stable;
}

ul {
  position: relative;
}

li {
  position: absolute;
  width: 100%;
}

li:hover,
li:has(:checked) {
  background: var(--panel);
}

.tick {
  position: absolute;
  display: grid;
  place-items: center end;
  width: 37px;
  height: 100%;
}

.excluded {
  color: var(--ink-soft);
  text-decoration: line-through;
}

.mark {
  color: var(--doubt);
  font-weight: 500;
}

.position {
  text-align: end;
}

.text .lucide {
  width: 13px;
  color: var(--doubt);
  fill: currentColor;
}

.meter {
  width: 36px;
}
</style>
