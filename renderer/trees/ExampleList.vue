<script setup lang="ts">
import type { Examples } from '../../app/api/views.ts';
import PageTurner from '../controls/PageTurner.vue';
import { openInReview } from '../review/opening.ts';
import { text } from '../strings/results.ts';
import ExampleTrees from './ExampleTrees.vue';

/** `captions` name the trees of each sentence. */
defineProps<{ title: string; examples: Examples | null; captions: string[] }>();
const offset = defineModel<number>('offset', { required: true });
</script>

<template>
  <section class="examples" :aria-label="text.sentences" :aria-busy="!examples">
    <div class="bar row">
      <h2 class="grow clipped" :title="title">{{ title }}</h2>
      <slot />
      <PageTurner v-if="examples" :offset="offset" :total="examples.total" @turn="offset = $event" />
    </div>
    <p v-if="examples?.total === 0" class="none soft">{{ text.noSentences }}</p>
    <ol v-else-if="examples">
      <li v-for="{ id, position, name, trees } in examples.sentences" :key="id">
        <div class="row">
          <span class="figure">{{ position }}</span>
          <span class="grow soft small clipped">{{ name }}</span>
          <button class="button" :aria-label="text.reviewSentence(position)" @click="openInReview(id)">
            {{ text.review }}
          </button>
        </div>
        <ExampleTrees :trees="trees" :captions="captions" :aria-label="text.treesOf(position)" />
      </li>
    </ol>
  </section>
</template>

<style scoped>
.examples {
  display: flex;
  flex-direction: column;
  min-width: 0;
  border-left: 1px solid var(--line);
}

.bar {
  flex: none;
  height: 44px;
  padding: 0 12px 0 var(--gutter);
  border-bottom: 1px solid var(--line);
}

h2 {
  font-size: var(--text);
}

ol {
  overflow-y: auto;
}

li,
.none {
  padding: 10px var(--gutter);
}

li + li {
  border-top: 1px solid var(--line);
}
</style>
