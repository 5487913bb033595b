<script setup lang="ts">
import { useTemplateRef, watch } from 'vue';
import type { Word } from '../../app/treebank/sentence.ts';
import TreePicture from './arcs/TreePicture.vue';
import { toSentence, type MarkedPhrases } from './marks.ts';
import PhrasePicture from './phrases/PhrasePicture.vue';

/** A tree that may be wider than its place, scrolled to what is marked. With `tree`, it is one of phrases. */
const { markedWords, tree = undefined } = defineProps<{
  words: Word[];
  markedWords: number[];
  markedArcs: number[];
  tree?: MarkedPhrases;
}>();
const strip = useTemplateRef('strip');

/** What stays in view before marks that are wider than the strip. */
const LEAD_IN = 60;

function centre(): void {
  const boxes = [...(strip.value?.querySelectorAll(tree ? '.marked' : '.word.marked') ?? [])].map((word) =>
    word.getBoundingClientRect(),
  );
  if (!strip.value || boxes.length === 0) return;
  const frame = strip.value.getBoundingClientRect();
  const [left, right] = [Math.min(...boxes.map((box) => box.left)), Math.max(...boxes.map((box) => box.right))];
  strip.value.scrollLeft += left - frame.left - Math.max(LEAD_IN, (frame.width - (right - left)) / 2);
  // The words are at the bottom.
  const top = Math.min(...boxes.map((box) => box.top)) - frame.top + strip.value.scrollTop;
  strip.value.scrollTop = Math.min(top, strip.value.scrollHeight);
}

watch([strip, () => JSON.stringify([markedWords, tree?.spans])], centre, { flush: 'post' });
</script>

<template>
  <div ref="strip" class="strip" tabindex="0">
    <PhrasePicture
      v-if="tree"
      :sentence="toSentence({ words, phrases: tree.phrases })"
      :marked-spans="tree.spans"
      :marked-words="markedWords"
    />
    <TreePicture v-else :words="words" :marked-words="markedWords" :marked-arcs="markedArcs" />
  </div>
</template>

<style scoped>
.strip {
  display: flex;
  align-items: safe end;
  min-width: 0;
  padding: 4px 0;
  overflow: auto;
}
</style>
