<script setup lang="ts">
import { computed } from 'vue';
import type { Difference } from '../../app/api/compare.ts';
import { openInReview } from '../review/opening.ts';
import { text } from '../strings/compare.ts';
import { text as searchText } from '../strings/search.ts';
import TreeStrip from '../trees/TreeStrip.vue';
import { showValue } from '../trees/values.ts';
import { useAdjudication } from './adjudication.ts';
import { marksOf, nameOf, phraseDifference, warningOf } from './phrases.ts';

const SIDES = ['mine', 'theirs'] as const;

const { difference } = defineProps<{ difference: Difference }>();
const adjudication = useAdjudication();
const phrase = computed(() => phraseDifference(difference, difference.word));
const firstWord = computed(() => (phrase.value ? (phrase.value.span?.start ?? 0) + 1 : difference.word));
const fields = computed(() => difference.open.find(({ word }) => word === difference.word)?.fields ?? []);
const arcs = computed(() =>
  fields.value.includes('head') || fields.value.includes('deprel') ? [difference.word, ...difference.along] : [],
);
</script>

<template>
  <div class="heading row wrapping">
    <button
      class="link figure"
      :title="searchText.openInReview"
      @click="openInReview(difference.sentenceId, firstWord)"
    >
      {{ searchText.sentence(difference.position) }}
    </button>
    <span class="soft small">{{ text.differsAt }}</span>
    <button
      v-for="{ word } in difference.open"
      :key="word"
      class="chip"
      :class="{ good: word === difference.word }"
      :aria-current="word === difference.word"
      @click="adjudication.move('here', { sentenceId: difference.sentenceId, word })"
    >
      <bdi>{{ nameOf(difference, word) }}</bdi>
    </button>
  </div>
  <div class="sides" :class="{ tall: difference.phrases }">
    <section v-for="side in SIDES" :key="side" :aria-label="text.sides[side]">
      <div class="row wrapping">
        <h2>{{ text.sides[side] }}</h2>
        <span v-for="field in fields" :key="field" class="value">
          <span class="soft">{{ searchText.fields[field] }}</span>
          <bdi>{{ showValue(difference[side], field, difference[side][difference.word - 1][field]) }}</bdi>
        </span>
        <span v-if="phrase" class="value">
          <bdi>{{
            phrase[side].join(phrase.span ? ' › ' : '; ') || (phrase.span ? text.noPhrase : searchText.noValue)
          }}</bdi>
        </span>
      </div>
      <TreeStrip
        :key="difference.sentenceId"
        :words="difference[side]"
        v-bind="marksOf(difference, side)"
        :marked-arcs="arcs"
      />
    </section>
  </div>
  <p v-if="difference.along.length > 0" class="callout warning">
    {{ warningOf(difference) }}
  </p>
</template>

<style scoped>
.heading {
  flex: none;
  gap: 6px;
  max-height: 96px;
  padding: 12px var(--gutter);
  overflow-y: auto;
}

.sides {
  display: grid;
  flex: 1;
  grid-template: 1fr 1fr / minmax(0, 1fr);
  overflow-y: auto;
}

/* Phrase trees may be deep, and both must stay in sight. */
.tall {
  grid-template-rows: repeat(2, minmax(0, 1fr));
}

section {
  display: flex;
  flex-direction: column;
  justify-content: space-between;
  padding: 10px var(--gutter);
  border-top: 1px solid var(--line);
}

h2 {
  width: 56px;
  font-size: var(--text);
}

.value {
  margin-right: 14px;
  overflow-wrap: anywhere;
}

.value bdi {
  margin-left: 6px;
  color: var(--accent);
  font-weight: 550;
}

.callout {
  margin: 0 var(--gutter) 10px;
}
</style>
