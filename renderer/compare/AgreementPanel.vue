<script setup lang="ts">
import { watchDebounced } from '@vueuse/core';
import { computed, ref } from 'vue';
import type { Agreement, Measure, Version } from '../../app/api/compare.ts';
import SegmentedChoice from '../controls/SegmentedChoice.vue';
import { api } from '../host/connection.ts';
import { useQuery } from '../state/query.ts';
import { text } from '../strings/compare.ts';
import { number } from '../strings/numbers.ts';
import { useAdjudication } from './adjudication.ts';
import UnpairedDialog from './UnpairedDialog.vue';

type Row = Record<'name' | 'help' | 'value', string>;

const PAUSE_MS = 1000;
const MEASURES = ['uas', 'las', 'heads', 'labels', 'tags'] as const;
const PHRASE_MEASURES = ['labelled', 'unlabelled', 'functions', 'exact'] as const;

const { version } = defineProps<{ version: Version }>();
const adjudication = useAdjudication();
const moment = ref<'import' | 'now'>('import');
const listing = ref(false);
const { result: current, refresh } = useQuery(
  () => (moment.value === 'now' ? { versionId: version.id } : null),
  api.measureAgreement,
);
const agreement = computed(() => (moment.value === 'now' ? current.value : version.agreement));

// Measuring reads every sentence, so it waits until she pauses.
watchDebounced(() => adjudication.comparison?.decided.theirs, refresh, { debounce: PAUSE_MS });

const percent = (value: number | null): string => (value === null ? '–' : `${value.toFixed(1)}%`);

function rowsOf(measured: Agreement): Row[] {
  const onWords = ({ name, help }: Omit<Row, 'value'>, { value, words }: Measure, isKappa: boolean): Row => ({
    name,
    help: `${help} · ${text.on(words)}`,
    value: isKappa && value !== null ? value.toFixed(3) : percent(value),
  });
  const { phrases } = measured;
  if (!phrases)
    return MEASURES.map((key) => onWords(text.measures[key], measured[key], key !== 'uas' && key !== 'las'));
  const scores = PHRASE_MEASURES.map((key) => ({ ...text.phraseMeasures[key], value: percent(phrases[key]) }));
  return [...scores, onWords(text.partsOfSpeech, phrases.tags, true)];
}
</script>

<template>
  <aside class="stack" :aria-label="text.agreement">
    <h2>{{ text.agreement }}</h2>
    <SegmentedChoice v-model="moment" :label="text.measured" :choices="text.moments" />
    <template v-if="agreement">
      <div v-for="{ name, help, value } in rowsOf(agreement)" :key="name">
        <div class="row">
          <span class="grow">{{ name }}</span>
          <b class="figure">{{ value }}</b>
        </div>
        <p class="soft small">{{ help }}</p>
      </div>
      <p class="soft small">
        {{ agreement.phrases ? text.phraseBasis(agreement.phrases.sentences) : text.basis(agreement.sentences) }}
      </p>
    </template>
    <p v-else class="soft">{{ text.measuring }}</p>
    <h2 class="later">{{ text.sentences }}</h2>
    <dl class="facts">
      <template v-for="fact in ['pairedById', 'pairedByWords', 'missing', 'unpairedCount'] as const" :key="fact">
        <dt>{{ text[fact] }}</dt>
        <dd class="figure">{{ number(version[fact]) }}</dd>
      </template>
      <template v-if="adjudication.comparison?.retokenized">
        <dt>{{ text.retokenized }}</dt>
        <dd class="figure">{{ number(adjudication.comparison.retokenized) }}</dd>
      </template>
    </dl>
    <button v-if="version.unpairedCount > 0" class="link" @click="listing = true">{{ text.showUnpaired }}</button>
    <UnpairedDialog v-if="listing" :version="version" @close="listing = false" />
  </aside>
</template>

<style scoped>
aside {
  padding: 14px 16px;
  overflow-y: auto;
  border-left: 1px solid var(--line);
  background: var(--panel);
}

h2 {
  font-size: var(--text);
}

.later {
  margin-top: 10px;
}

dd {
  text-align: end;
}
</style>
