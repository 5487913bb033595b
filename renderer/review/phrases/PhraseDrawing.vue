<script setup lang="ts">
import { computed } from 'vue';
import { bracketKey, bracketOf } from '../../../app/treebank/phrases/bracketing.ts';
import { indicesOf } from '../../../app/treebank/phrases/labels.ts';
import type { Item } from '../../../app/treebank/phrases/outline.ts';
import { LABEL_HEIGHT } from '../../trees/geometry.ts';
import type { PhraseDrawing } from '../../trees/phrases/drawing.ts';
import PhraseBranch from '../../trees/phrases/PhraseBranch.vue';
import PhraseLeaf from '../../trees/phrases/PhraseLeaf.vue';
import { nearParents } from './navigation.ts';
import { useSelection } from './selection.ts';

const { drawing } = defineProps<{ drawing: PhraseDrawing }>();
const selection = useSelection();

const indicesAt = (item: Item | null): number[] => item?.label.split(' ').flatMap(indicesOf) ?? [];
const indices = computed(() => indicesAt(selection.item));

function classesOf(item: Item): string {
  const { range } = selection;
  const isInRange = range && item.kind === 'word' && range.first <= item.first && item.last <= range.last;
  const classes = [
    item === selection.item || isInRange
      ? 'selected'
      : indicesAt(item).some((it) => indices.value.includes(it)) && 'partner',
    item === selection.aimed && 'aimed',
    item.kind === 'phrase' && selection.moved.has(bracketKey(bracketOf(item))) && 'moved',
  ];
  return ['live', ...classes.filter(Boolean)].join(' ');
}

const selected = computed(() => selection.item && drawing.places.get(selection.item));

/** The move or the link that the gesture under way would make. */
const draft = computed(() => {
  const [from, to] = [selected.value, selection.aimed && drawing.places.get(selection.aimed)];
  if (!from || !to || from === to) return null;
  const edge = (Math.sign(to.y - from.y || -1) * LABEL_HEIGHT) / 2;
  return `M${from.x} ${from.y + edge}L${to.x} ${to.y + (to.y === from.y ? edge : -edge)}`;
});

const ranks = computed(() => {
  const { item, range, gesture } = selection;
  if (!item || range || gesture.kind !== 'idle') return [];
  return nearParents(item).flatMap((parent, rank) => {
    const place = parent && drawing.places.get(parent);
    return place ? { rank, x: place.x - place.width / 2 - 5, y: place.y } : [];
  });
});
</script>

<template>
  <g>
    <rect
      v-if="selected && selection.item?.kind === 'phrase'"
      class="span"
      :x="selected.left"
      :width="selected.right - selected.left"
      :height="drawing.bottom"
      rx="6"
    />
    <PhraseBranch
      v-for="{ item, drawn } in drawing.phrases"
      :key="drawn.name"
      v-bind="drawn"
      :class="classesOf(item)"
    />
    <PhraseLeaf v-for="{ item, drawn } in drawing.leaves" :key="drawn.name" v-bind="drawn" :class="classesOf(item)" />
    <g v-for="{ rank, x, y } in ranks" :key="rank" class="rank" :data-rank="rank" :transform="`translate(${x} ${y})`">
      <circle r="7" />
      <text y="3.6">{{ rank + 1 }}</text>
    </g>
    <path v-if="draft" class="draft" :d="draft" />
  </g>
</template>

<style scoped>
.live,
.rank {
  cursor: pointer;
  touch-action: none;
}

.span {
  fill: var(--accent-wash);
  opacity: 0.6;
}

.rank {
  fill: var(--ink-soft);
  font-size: 10px;
  font-weight: 600;
}

.rank:hover {
  fill: var(--accent);
}

.rank text {
  fill: var(--paper);
}

.draft {
  stroke: var(--accent);
  stroke-width: 2;
  pointer-events: none;
}
</style>
