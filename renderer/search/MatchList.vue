<script setup lang="ts">
import { useTemplateRef, watch } from 'vue';
import type { Match } from '../../app/api/search.ts';
import { openInReview } from '../review/opening.ts';
import { text } from '../strings/search.ts';
import { markOf, type MarkedPhrases } from '../trees/marks.ts';
import TreeStrip from '../trees/TreeStrip.vue';
import { useSearch } from './search.ts';

defineProps<{ matches: Match[] }>();
const search = useSearch();
const list = useTemplateRef('list');

function open({ sentenceId, arcs, nodes }: Match): Promise<void> {
  const first = nodes.at(0);
  return openInReview(sentenceId, arcs.at(0) ?? (first?.constituent ? first.constituent.start + 1 : first?.id));
}

/** What the query asks about is drawn; if that is only words, the corpus's own kind of tree. */
function treeOf({ nodes, arcs, phrases }: Match): MarkedPhrases | undefined {
  const spans = nodes.flatMap(({ constituent }) => (constituent ? markOf(constituent) : []));
  return spans.length > 0 || (arcs.length === 0 && search.structure === 'phrases') ? { phrases, spans } : undefined;
}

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
        :tree="treeOf(match)"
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
  max-height: 320px;
  cursor: pointer;
}
</style>
