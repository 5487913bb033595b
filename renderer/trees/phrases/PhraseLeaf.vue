<script setup lang="ts">
import { FONTS } from '../measure.ts';
import { LEAF_ROWS, type DrawnLeaf } from './drawing.ts';

defineProps<DrawnLeaf>();
</script>

<template>
  <g class="leaf" :transform="`translate(${x})`" :data-part="word ? 'word' : 'empty'" :data-id="word" :data-name="name">
    <rect class="box" :x="-width / 2" :width="width" :height="height" rx="6" />
    <g class="tag" data-part="tag" :data-state="state" :style="{ font: FONTS.tag }">
      <rect :x="-width / 2 + 2" y="2" :width="width - 4" height="16" rx="4" />
      <text :y="LEAF_ROWS.tag">{{ label }}</text>
    </g>
    <text class="form" :y="LEAF_ROWS.form" :direction="direction" :style="{ font: word ? FONTS.form : FONTS.gloss }">
      {{ form }}
    </text>
    <text v-if="gloss" class="gloss" :y="LEAF_ROWS.gloss" :style="{ font: FONTS.gloss }">{{ gloss }}</text>
  </g>
</template>

<style scoped>
rect {
  fill: transparent;
}

.live:hover .box {
  fill: var(--panel);
}

.leaf.leaf:is(.selected, .marked) .box {
  fill: var(--accent-wash);
  stroke: var(--accent);
  stroke-width: 1.25;
}

.leaf.partner .box {
  stroke: var(--enhanced);
  stroke-width: 1.25;
}

.leaf.leaf.aimed .box {
  stroke: var(--accent);
  stroke-width: 1.5;
  stroke-dasharray: 4 3;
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

.leaf[data-part='empty'] text {
  fill: var(--enhanced);
}

.live .tag:hover rect {
  stroke: var(--line-strong);
}

.live .tag:not([data-state='pinned']) text {
  font-style: italic;
  font-weight: 400;
}

.tag[data-state='doubtful'] text {
  fill: var(--doubt);
}
</style>
