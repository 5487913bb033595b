<script setup lang="ts">
import { useTemplateRef, watch } from 'vue';
import type { Match } from '../../app/api/search.ts';
import { text } from '../strings/search.ts';
import { openInReview } from './review.ts';
import { useSearch } from './search.ts';
import TreeStrip from './TreeStrip.vue';

defineProps<{ matches: Match[] }>();
const search = useSearch();
const list = useTemplateRef('list');
const open = ({ sentenceId, arcs, nodes }: Match): Promise<void> =>
  openInReview(sentenceId, arcs.at(0) ?? nodes.at(0)?.id);

watch(
  () => JSON.stringify(search.asked),
  () => list.value?.scrollTo({ top: 0 }),
);
</script>

<template>
  <ol ref="list" :aria-label="text.matches" :aria-busy="search.busy">
    <li v-for="(match, index) in matches" :key="`${index} ${match.sentenceId}`">
      <div class="row">
        <button class="link figure" :title="text.openInReview" @click="open(match)">
          {{ text.sentence(match.position) }}
        </button>
        <span v-for="{ name, id, constituent } in match.nodes" :key="name" class="chip">
          <b>{{ name }}</b><bdi>{{ constituent?.label ?? match.words[id - 1]?.form ?? text.anchor }}</bdi>
        </span>
        <span class="grow clipped soft small name">{{ match.name }}</span>
      </div>
      <TreeStrip
        :words="match.words"
        :marked-words="match.nodes.map(({ id }) => id)"
        :marked-arcs="match.arcs"
        @click="open(match)"
      />
    </li>
  </ol>
</template>

<style scoped>
ol {
  overflow-y: auto;
}

li {
  padding: 10px var(--gutter) 6px;
  border-bottom: 1px solid var(--line);
}

.row {
  overflow: hidden;
}

.name {
  text-align: end;
}

.strip {
  cursor: pointer;
}
</style>
