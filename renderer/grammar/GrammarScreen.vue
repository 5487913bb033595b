<script setup lang="ts">
import { computed } from 'vue';
import type { CorpusSummary } from '../../app/api/views.ts';
import EmptyState from '../controls/EmptyState.vue';
import { PAGE } from '../controls/paging.ts';
import { api } from '../host/connection.ts';
import ModelChoice from '../runs/ModelChoice.vue';
import { useModels } from '../runs/models.ts';
import { usePlace } from '../state/place.ts';
import { useQuery } from '../state/query.ts';
import { phrases, text } from '../strings/grammar.ts';
import { text as results } from '../strings/results.ts';
import { text as shell } from '../strings/shell.ts';
import ExampleList from '../trees/ExampleList.vue';
import ClassTable from './ClassTable.vue';
import GrammarMap from './GrammarMap.vue';
import PhraseGrammar from './PhraseGrammar.vue';
import { useGrammarRun } from './run.ts';
import { childTable, rootTable, valenceTable } from './tables.ts';

/** A map grows with the square of this. */
const MOST_TAGS = 60;

const { corpus } = defineProps<{ corpus: CorpusSummary }>();
const grammar = useGrammarRun();
const models = useModels(() => corpus);
const place = usePlace();

const runId = computed({
  get: () => (models.value?.find(({ id }) => id === grammar.runId) ?? models.value?.at(0))?.id ?? null,
  set: grammar.show,
});
const { result: view } = useQuery(() => (runId.value === null ? null : { runId: runId.value }), api.describeGrammar);
const { result: examples } = useQuery(
  () =>
    view.value && runId.value && grammar.cell
      ? { runId: runId.value, cell: grammar.cell, offset: grammar.offset, limit: PAGE }
      : null,
  api.listCellSentences,
);

const tables = computed(() => {
  const rules = view.value?.grammar;
  return rules ? [childTable(rules, 'left'), childTable(rules, 'right'), valenceTable(rules), rootTable(rules)] : [];
});
</script>

<template>
  <div class="screen">
    <div class="screen-header row">
      <h1 class="grow">{{ shell.screens.grammar }}</h1>
      <ModelChoice v-model="runId" :label="text.model" :models="models" />
    </div>
    <EmptyState v-if="models?.length === 0" :title="results.noRunTitle" :help="text.noRun">
      <button class="button primary" @click="place.go({ screen: 'runs' })">{{ results.toRuns }}</button>
    </EmptyState>
    <PhraseGrammar v-else-if="view?.phrases" :phrases="view.phrases" />
    <div v-else-if="view" class="arcs screen-columns">
      <div class="figures stack">
        <p v-if="corpus.structure === 'phrases'" class="callout">{{ phrases.fromArcs }}</p>
        <p v-if="view.grammar" class="soft">
          {{ view.counted ? text.counted(view.sentences) : text.learned[view.grammar.column] }}
          {{ view.grammar.tags.length > MOST_TAGS ? text.commonest(MOST_TAGS, view.grammar.tags.length) : '' }}
        </p>
        <GrammarMap v-for="table in tables" :key="table.name" :table="table" :most-tags="MOST_TAGS" />
        <ClassTable v-if="view.classes.length" :classes="view.classes" />
      </div>
      <ExampleList
        v-if="grammar.cell"
        v-model:offset="grammar.offset"
        :title="text.cell(grammar.cell)"
        :examples="examples"
        :captions="[]"
      />
      <div v-else class="hint"><EmptyState :title="text.pickTitle" :help="text.pickHelp(view.sentences)" /></div>
    </div>
    <EmptyState v-else-if="models" :title="text.reading" :help="results.scoringHelp" />
  </div>
</template>

<style scoped>
.arcs {
  grid-template-columns: minmax(0, 6fr) minmax(0, 5fr);
}

.figures {
  padding: 12px var(--gutter) var(--gutter);
  overflow: auto;
}

.hint {
  display: flex;
  border-left: 1px solid var(--line);
}
</style>
