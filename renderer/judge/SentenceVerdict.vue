<script setup lang="ts">
import { computed } from 'vue';
import type { JudgedSentence } from '../../app/api/views.ts';
import { textDirection } from '../../app/treebank/sentence.ts';
import MeterBar from '../controls/MeterBar.vue';
import { api } from '../host/connection.ts';
import { useQuery } from '../state/query.ts';
import { text } from '../strings/judge.ts';
import { decimal } from '../strings/numbers.ts';
import PhrasePicture from '../trees/phrases/PhrasePicture.vue';

const SIDES = ['for', 'against'] as const;

const { runId, sentence } = defineProps<{ runId: number; sentence: JudgedSentence }>();
const { result: explanation } = useQuery(() => ({ runId, forms: sentence.forms }), api.explainSentence);
const heaviest = computed(() =>
  Math.max(...SIDES.flatMap((side) => explanation.value?.[side] ?? []).map(({ weight }) => Math.abs(weight))),
);
/** Only what its rules use is explained. A word stands after the arrow, and is no notation. */
const notation = computed(() => {
  const reasons = explanation.value?.parse ? SIDES.flatMap((side) => explanation.value?.[side] ?? []) : [];
  return text.notation.filter(([mark]) => reasons.some(({ rule }) => rule.split('→')[0].includes(mark)));
});
</script>

<template>
  <section class="verdict stack" tabindex="0" :aria-label="text.explanation" :aria-busy="!explanation">
    <div>
      <h2 class="language" :dir="textDirection(sentence.text)">{{ sentence.text }}</h2>
      <p class="soft figure">{{ text.verdict(sentence.score, sentence.oddness) }}</p>
    </div>
    <template v-if="explanation">
      <div v-if="explanation.parse" class="parse" role="group" tabindex="0" :aria-label="text.parse">
        <PhrasePicture :sentence="explanation.parse" />
      </div>
      <div class="reasons">
        <div v-for="side in SIDES" :key="side">
          <h3>{{ text.sides[side] }}</h3>
          <ul v-if="explanation[side].length" :aria-label="text.sides[side]">
            <li v-for="({ rule, weight }, index) in explanation[side]" :key="index" class="row">
              <span class="rule grow">{{ rule }}</span>
              <MeterBar :fraction="Math.abs(weight) / (heaviest || 1)" :doubtful="side === 'against'" />
              <span class="weight soft small figure">{{ decimal(weight) }}</span>
            </li>
          </ul>
          <p v-else class="soft">{{ text.nothing }}</p>
        </div>
      </div>
      <p v-if="notation.length" class="soft small">{{ notation.map(([, meaning]) => meaning).join(' ') }}</p>
    </template>
  </section>
</template>

<style scoped>
.verdict {
  gap: 18px;
  padding: 14px var(--gutter) var(--gutter);
  overflow: auto;
  outline-offset: -2px;
}

h2 {
  font-size: 18px;
  font-weight: 400;
}

h2,
.rule {
  overflow-wrap: anywhere;
}

.parse {
  flex: none;
  overflow-x: auto;
}

.reasons {
  display: grid;
  grid-template-columns: repeat(2, minmax(0, 1fr));
  gap: 20px;
}

h3 {
  margin-bottom: 4px;
}

li {
  min-height: 28px;
  padding-block: 3px;
  border-top: 1px solid var(--line);
}

.meter {
  flex: none;
  width: 32px;
}

.weight {
  min-width: 32px;
  text-align: end;
}
</style>
