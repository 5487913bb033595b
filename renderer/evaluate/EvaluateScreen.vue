<script setup lang="ts">
import { computed, watch } from 'vue';
import { SHOWN_FOR } from '../../app/api/measures.ts';
import type { CorpusSummary, Subject } from '../../app/api/views.ts';
import EmptyState from '../controls/EmptyState.vue';
import { api } from '../host/connection.ts';
import { useModels } from '../runs/models.ts';
import { usePlace } from '../state/place.ts';
import { useQuery } from '../state/query.ts';
import { text } from '../strings/results.ts';
import { text as shell } from '../strings/shell.ts';
import BreakdownTable from './BreakdownTable.vue';
import { useEvaluation, type Side } from './evaluation.ts';
import FindingList from './FindingList.vue';
import ScoreBasis from './ScoreBasis.vue';
import ScoreTable from './ScoreTable.vue';

const { corpus } = defineProps<{ corpus: CorpusSummary }>();
const { choices } = useEvaluation();
const models = useModels(() => corpus);
const place = usePlace();

const options = computed<{ id: Side; title: string }[]>(() => [
  ...(models.value ?? []),
  { id: 'working', title: text.working },
]);
const offered = (side: Side | null | undefined): Side | undefined => options.value.find(({ id }) => id === side)?.id;
const golds = computed(() => ({
  reference: corpus.referenceTrees,
  accepted: corpus.statuses.accepted + corpus.statuses.trusted,
}));

const first = computed({
  get: () => offered(choices.first) ?? options.value[0].id,
  set: (side) => (choices.first = side),
});
const second = computed({
  get: () =>
    choices.second === null
      ? null
      : (offered(choices.second) ?? models.value?.find(({ id }) => id !== first.value)?.id ?? null),
  set: (side) => (choices.second = side),
});
const against = computed({
  get: () => choices.against ?? (golds.value.reference ? 'reference' : 'accepted'),
  set: (gold) => (choices.against = gold),
});

const subject = computed<Subject | null>(() => {
  if (!models.value?.length || !golds.value[against.value]) return null;
  const sides = second.value === null ? [first.value] : [first.value, second.value];
  const maxLength =
    Number.isInteger(choices.maxLength) && Number(choices.maxLength) > 0 ? Number(choices.maxLength) : null;
  return { corpusId: corpus.id, sides, against: against.value, withTraining: choices.withTraining, maxLength };
});
const { result: report } = useQuery(() => subject.value, api.scoreRuns);
const titles = computed(() =>
  (subject.value?.sides ?? []).map((side) => options.value.find(({ id }) => id === side)?.title ?? ''),
);
const side = computed(() => Math.min(choices.pick.side, titles.value.length - 1));

watch(
  () => subject.value && JSON.stringify(subject.value),
  (_, before) => before && (choices.offset = 0),
);
</script>

<template>
  <div class="screen">
    <div class="screen-header row">
      <h1 class="grow">{{ shell.screens.evaluate }}</h1>
      <template v-if="models?.length">
        <label class="row">
          {{ text.letters[0] }}
          <select v-model="first" class="input" :aria-label="text.analysis(0)">
            <option v-for="{ id, title } in options" :key="id" :value="id">{{ title }}</option>
          </select>
        </label>
        <label class="row">
          {{ text.letters[1] }}
          <select v-model="second" class="input" :aria-label="text.analysis(1)">
            <option :value="null">{{ text.none }}</option>
            <option v-for="{ id, title } in options" :key="id" :value="id">{{ title }}</option>
          </select>
        </label>
        <label class="row">
          {{ text.against }}
          <select v-model="against" class="input">
            <option v-for="(trees, gold) in golds" :key="gold" :value="gold">{{ text.golds[gold](trees) }}</option>
          </select>
        </label>
        <label class="row" :title="text.maxLengthHelp[corpus.structure]">
          {{ text.maxLength }}
          <input v-model.lazy="choices.maxLength" class="input" type="number" min="1" :placeholder="text.anyLength" />
        </label>
      </template>
    </div>
    <EmptyState v-if="models?.length === 0" :title="text.noRunTitle" :help="text.noRunToScore">
      <button class="button primary" @click="place.go({ screen: 'runs' })">{{ text.toRuns }}</button>
    </EmptyState>
    <EmptyState v-else-if="models && !subject" :title="text.noGoldTitle" :help="text.noGold[against]" />
    <div v-else-if="report && subject" class="screen-columns">
      <div class="figures stack">
        <ScoreBasis v-model="choices.withTraining" :report="report" :subject="subject" />
        <template v-if="report.sides[0].scores.sentences">
          <ScoreTable :shown="SHOWN_FOR[corpus.structure].scores" :report="report" :titles="titles" />
          <BreakdownTable
            :kinds="SHOWN_FOR[corpus.structure].breakdowns"
            :report="report"
            :titles="titles"
            :side="side"
          />
        </template>
        <p v-else class="callout">{{ report.leftOut ? text.allTrained : text.noneFits }}</p>
      </div>
      <FindingList :subject="subject" :side="side" />
    </div>
    <EmptyState v-else-if="models" :title="text.scoring" :help="text.scoringHelp" />
  </div>
</template>

<style scoped>
.screen-header {
  gap: 14px;
}

h1 {
  min-width: auto;
}

label {
  min-width: 0;
  white-space: nowrap;
}

select {
  max-width: 210px;
}

input {
  width: 62px;
}

.screen-columns {
  grid-template-columns: 470px minmax(0, 1fr);
}

.figures {
  gap: 14px;
  padding: 12px var(--gutter) var(--gutter);
  overflow: auto;
}

.figures :deep(h2) {
  font-size: var(--text);
}

.figures :deep(:is(th, td)) {
  height: 26px;
  padding: 0 4px;

  &:not(:first-child) {
    text-align: end;
  }
}
</style>
