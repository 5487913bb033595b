<script setup lang="ts">
import { MoveHorizontal, ZoomIn, ZoomOut } from '@lucide/vue';
import { computed } from 'vue';
import { text as keys } from '../strings/keys.ts';
import { text as phrases } from '../strings/phrases.ts';
import { text } from '../strings/review.ts';
import { perform } from './actions.ts';
import { useCursor } from './cursor.ts';
import { useSelection } from './phrases/selection.ts';
import ProblemChip from './ProblemChip.vue';
import { useProblems } from './problems.ts';
import { useSentence } from './sentence.ts';
import { useZoom } from './viewport/zoom.ts';

const cursor = useCursor();
const problems = useProblems();
const selection = useSelection();
const sentence = useSentence();
const zoom = useZoom();

const isPhrased = computed(() => sentence.view?.analysis.structure === 'phrases');

const hints = computed(() => {
  if (!isPhrased.value || cursor.gesture.kind === 'typing') return text.hints[cursor.gesture.kind];
  const { gesture, range } = selection;
  return phrases.hints[gesture.kind === 'idle' && range ? 'words' : gesture.kind];
});

const prompt = computed(() => {
  if (isPhrased.value) {
    const { gesture, range } = selection;
    if (gesture.kind === 'picking') return phrases.picking[gesture.wanted];
    return gesture.kind === 'dragging' ? phrases.dragging : range && phrases.typeLabel;
  }
  const { gesture, word } = cursor;
  if (gesture.kind === 'linking') return text.linking(sentence.forms[gesture.head - 1] ?? null);
  return gesture.kind === 'picking' && word ? text.picking(sentence.forms[word - 1]) : null;
});
</script>

<template>
  <div class="bar row small soft">
    <p class="hints grow row">
      <strong v-if="prompt" class="clipped">{{ prompt }}</strong>
      <span v-for="[key, meaning] in hints" :key="key" class="figure">
        <kbd>{{ key }}</kbd> {{ meaning }}
      </span>
    </p>
    <ProblemChip v-if="problems.all.length" />
    <template v-else>
      <span v-for="state in ['pinned', 'suggested', 'doubtful'] as const" :key="state" class="legend" :class="state">
        {{ text.states[state] }}
      </span>
    </template>
    <div class="zoom row">
      <button class="button quiet icon" :title="keys.editor['zoom-out'].title" @click="perform('zoom-out')">
        <ZoomOut />
      </button>
      <span class="figure">{{ text.zoomLevel(zoom.scale) }}</span>
      <button class="button quiet icon" :title="keys.editor['zoom-in'].title" @click="perform('zoom-in')">
        <ZoomIn />
      </button>
      <button
        class="button quiet icon"
        :title="keys.editor.fit.title"
        :aria-pressed="zoom.choice === 'fit'"
        @click="perform('fit')"
      >
        <MoveHorizontal />
      </button>
    </div>
  </div>
</template>

<style scoped>
.bar {
  flex: none;
  gap: 12px;
  height: 36px;
  padding: 0 12px 0 var(--gutter);
}

.hints {
  flex-wrap: wrap;
  gap: 4px 12px;
  height: 18px;
  overflow: hidden;
}

strong {
  color: var(--accent);
  font-weight: 600;
}

.legend::before {
  content: '';
  display: inline-block;
  width: 16px;
  margin-right: 5px;
  border-top: 1px solid var(--ink-faint);
  vertical-align: middle;
}

.pinned::before {
  border-top: 2px solid var(--ink);
}

.doubtful::before {
  border-top: 2px dashed var(--doubt-line);
}

.zoom {
  gap: 0;
}

.zoom .figure {
  width: 34px;
  text-align: center;
}

.zoom [aria-pressed='true'] {
  background: var(--accent-wash);
  color: var(--accent);
}
</style>
