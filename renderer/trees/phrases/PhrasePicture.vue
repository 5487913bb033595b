<script setup lang="ts">
import { computed } from 'vue';
import { bareLabel } from '../../../app/treebank/phrases/labels.ts';
import { outlineOf, type Item } from '../../../app/treebank/phrases/outline.ts';
import { isPhrase, openTree } from '../../../app/treebank/phrases/working.ts';
import { textDirection, type Sentence } from '../../../app/treebank/sentence.ts';
import { drawPhraseTree } from './drawing.ts';
import PhraseBranch from './PhraseBranch.vue';
import PhraseLeaf from './PhraseLeaf.vue';

/**
 * A span is the words `start` to `end - 1`, counted from 0, or the place between two for a node without words. It
 * marks every node on it, unless it has a label. The ids of words count from 1.
 */
const {
  sentence,
  markedSpans = [],
  markedWords = [],
} = defineProps<{
  sentence: Sentence;
  markedSpans?: { start: number; end: number; label?: string }[];
  markedWords?: number[];
}>();

const SCALE = 0.82;

const spelled = computed(() => sentence.words.map(({ form }) => form).join(' '));
const drawing = computed(() =>
  drawPhraseTree(outlineOf(openTree(sentence).top), sentence.words, textDirection(spelled.value)),
);

function isMarked({ node, first, last }: Item): boolean {
  if (!isPhrase(node)) return markedWords.includes(first);
  return markedSpans.some(
    ({ start, end, label = node.label }) =>
      start === first - 1 && end === last && bareLabel(label) === bareLabel(node.label),
  );
}
</script>

<template>
  <svg
    role="img"
    :aria-label="spelled"
    :viewBox="`${drawing.frame.x} ${drawing.frame.y} ${drawing.frame.width} ${drawing.frame.height}`"
    :width="drawing.frame.width * SCALE"
    :height="drawing.frame.height * SCALE"
  >
    <PhraseBranch
      v-for="{ item, drawn } in drawing.phrases"
      :key="drawn.name"
      v-bind="drawn"
      :class="{ marked: isMarked(item) }"
    />
    <PhraseLeaf
      v-for="{ item, drawn } in drawing.leaves"
      :key="drawn.name"
      v-bind="drawn"
      :class="{ marked: isMarked(item) }"
    />
  </svg>
</template>

<style scoped>
svg {
  flex: none;
  text-anchor: middle;
  text-rendering: geometricPrecision;
}
</style>
