<script setup lang="ts">
import { computed, ref, watch } from 'vue';
import type { CorpusSummary } from '../../app/api/views.ts';
import EmptyState from '../controls/EmptyState.vue';
import { api } from '../host/connection.ts';
import { useRunDraft } from '../runs/draft.ts';
import ModelChoice from '../runs/ModelChoice.vue';
import { useModels } from '../runs/models.ts';
import { usePlace } from '../state/place.ts';
import { useQuery } from '../state/query.ts';
import { text } from '../strings/judge.ts';
import { text as shell } from '../strings/shell.ts';
import { useJudgeDraft } from './draft.ts';
import RankingTable from './RankingTable.vue';
import SentenceVerdict from './SentenceVerdict.vue';
import { useJudging } from './state.ts';

const USUAL_JUDGE = 'latent-svm';

const { corpus } = defineProps<{ corpus: CorpusSummary }>();
const { draft } = useJudgeDraft();
const judges = useModels(() => corpus, 'judges');
const judging = useJudging();
const place = usePlace();

const runId = computed({
  get: () => (judges.value?.find(({ id }) => id === (draft.runId ?? judging.runId)) ?? judges.value?.at(0))?.id ?? null,
  set: (id) => (draft.runId = id),
});
const { result: ranking } = useQuery(
  () => (runId.value !== null && draft.submitted.trim() ? { runId: runId.value, text: draft.submitted } : null),
  api.judgeSentences,
);
const selected = ref(0);
watch(ranking, () => (selected.value = 0));
const sentence = computed(() => ranking.value?.at(selected.value));

function chooseJudge(): void {
  useRunDraft().methodId = USUAL_JUDGE;
  place.go({ screen: 'runs' });
}

function submit(): void {
  draft.submitted = draft.typed;
}
</script>

<template>
  <div class="screen">
    <div class="screen-header row">
      <h1 class="grow">{{ shell.screens.judge }}</h1>
      <ModelChoice v-model="runId" :label="text.model" :models="judges" />
    </div>
    <EmptyState v-if="judges?.length === 0" :title="text.noJudgeTitle" :help="text.noJudgeHelp">
      <button class="button primary" @click="chooseJudge">{{ text.train }}</button>
    </EmptyState>
    <div v-else-if="runId !== null" class="screen-columns">
      <div class="sentences stack">
        <form class="stack" @submit.prevent="submit">
          <textarea
            v-model="draft.typed"
            class="input language"
            rows="6"
            dir="auto"
            spellcheck="false"
            :aria-label="text.sentences"
            :placeholder="text.placeholder"
            @keydown.enter.ctrl.prevent="submit"
            @keydown.enter.meta.prevent="submit"
          />
          <div class="row">
            <span class="grow" />
            <button class="button primary" :disabled="!draft.typed.trim()">
              {{ text.judge }}<kbd aria-hidden="true">{{ shell.submitKeys }}</kbd>
            </button>
          </div>
        </form>
        <RankingTable v-if="ranking?.length" v-model="selected" :ranking="ranking" />
      </div>
      <SentenceVerdict v-if="sentence" :run-id="runId" :sentence="sentence" />
      <EmptyState v-else :title="text.emptyTitle" :help="text.emptyHelp" />
    </div>
  </div>
</template>

<style scoped>
.screen-columns {
  grid-template-columns: minmax(0, 2fr) minmax(0, 3fr);
}

.sentences {
  gap: 14px;
  padding: 14px var(--gutter) var(--gutter);
  overflow: auto;
  border-right: 1px solid var(--line);
}

textarea.language {
  font-family: var(--font-language);
  font-size: var(--text-large);
}
</style>
