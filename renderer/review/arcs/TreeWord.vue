<script setup lang="ts">
import type { Direction } from '../../../app/treebank/sentence.ts';
import type { Certainty } from '../../trees/certainty.ts';
import { ROWS, wavePath } from '../../trees/geometry.ts';
import { FONTS } from '../../trees/measure.ts';

defineProps<{
  id: number;
  x: number;
  width: number;
  height: number;
  form: string;
  tag: string;
  gloss: string | null;
  direction: Direction;
  tagState: Certainty;
  selected: boolean;
  /** The other end of the arc that she is making. */
  aimed: boolean;
  unattached: boolean;
  problem: 'error' | 'warning' | null;
}>();
</script>

<template>
  <g class="word" :class="{ selected, aimed }" :transform="`translate(${x})`" data-part="word" :data-id="id">
    <rect class="box" :x="-width / 2" y="3" :width="width" :height="height - 3" rx="6" />
    <circle v-if="unattached" cy="-14" r="3.5" />
    <path v-if="problem" class="problem" :class="problem" :d="wavePath(width - 14, ROWS.form + 6)" />
    <text class="form" :y="ROWS.form" :direction="direction" :style="{ font: FONTS.form }">{{ form }}</text>
    <g class="tag" data-part="tag" :data-id="id" :data-state="tagState" :style="{ font: FONTS.tag }">
      <rect :x="-width / 2 + 3" :y="ROWS.tag - 12" :width="width - 6" height="17" rx="4" />
      <text :y="ROWS.tag">{{ tag }}</text>
    </g>
    <text v-if="gloss" class="gloss" :y="ROWS.tag + ROWS.extra" :style="{ font: FONTS.gloss }">{{ gloss }}</text>
  </g>
</template>

<style scoped>
.word {
  cursor: pointer;
  touch-action: none;
}

rect {
  fill: transparent;
}

.word:hover .box {
  fill: var(--panel);
}

.word.selected .box {
  fill: var(--accent-wash);
  stroke: var(--accent);
  stroke-width: 1.25;
}

.word.aimed .box {
  stroke: var(--accent);
  stroke-width: 1.5;
  stroke-dasharray: 4 3;
}

circle {
  fill: none;
  stroke: var(--doubt-line);
  stroke-width: 1.3;
}

.problem {
  fill: none;
  stroke: var(--doubt-line);
  stroke-width: 1.2;
}

.problem.error {
  stroke: var(--danger);
  stroke-width: 1.6;
}

.form {
  fill: var(--ink);
  unicode-bidi: isolate;
}

.gloss {
  unicode-bidi: plaintext;
}

.gloss,
.tag text {
  fill: var(--ink-soft);
}

.tag:hover rect {
  stroke: var(--line-strong);
}

.tag:not([data-state='pinned']) text {
  font-style: italic;
  font-weight: 400;
}

.tag[data-state='doubtful'] text {
  fill: var(--doubt);
}
</style>
