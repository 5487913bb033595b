<script setup lang="ts">
import { onMounted, useTemplateRef } from 'vue';
import type { ExampleTree } from '../../app/api/views.ts';
import TreePicture from './arcs/TreePicture.vue';
import PhrasePicture from './phrases/PhrasePicture.vue';

defineProps<{ trees: ExampleTree[]; captions: string[] }>();
const frame = useTemplateRef('frame');

// In a long sentence, what is marked may lie beyond the edge.
onMounted(() => {
  const word = frame.value?.querySelector('.word.marked, .phrases .marked')?.getBoundingClientRect();
  const view = frame.value?.getBoundingClientRect();
  if (word && view && word.right > view.right - view.width / 4)
    frame.value?.scrollTo(word.left - view.left - view.width / 2, 0);
});
</script>

<template>
  <div ref="frame" class="trees" tabindex="0" role="group">
    <div v-for="(tree, index) in trees" :key="index" class="tree" :class="{ scored: index > 0 }">
      <span v-if="captions[index]" class="caption soft small">{{ captions[index] }}</span>
      <PhrasePicture v-if="'sentence' in tree" v-bind="tree" class="phrases" />
      <TreePicture v-else v-bind="tree" />
    </div>
  </div>
</template>

<style scoped>
.trees {
  display: grid;
  grid-template-columns: max-content;
  overflow-x: auto;
}

.tree {
  display: flex;
  margin-bottom: 4px;
}

/* What is marked in these is wrong. */
.scored :deep(.arc),
.scored .phrases {
  --accent: var(--danger);
  --accent-wash: var(--danger-wash);
}

.caption {
  position: sticky;
  left: 0;
  flex: none;
  align-content: end;
  width: 36px;
  background: var(--paper);
  padding-bottom: 16px;
}
</style>
