<script setup lang="ts">
import { LABEL_HEIGHT } from '../geometry.ts';
import { FONTS } from '../measure.ts';
import type { DrawnPhrase } from './drawing.ts';

// Flat props, so that an edit redraws only the phrases that it changed.
defineProps<DrawnPhrase>();
</script>

<template>
  <g class="phrase" data-part="phrase" :data-name="name" :data-state="state">
    <path class="halo" :d="path" />
    <path class="line" :d="path" />
    <rect :x="x - width / 2" :y="y - LABEL_HEIGHT / 2" :width="width" :height="LABEL_HEIGHT" rx="5" />
    <g :style="{ font: FONTS.label }">
      <text :x="x" :y="y + 4">{{ label }}</text>
    </g>
  </g>
</template>

<style scoped>
.phrase {
  --stroke: var(--ink-faint);
  --text-colour: var(--ink-soft);
}

.phrase[data-state='pinned'] {
  --stroke: var(--ink);
  --text-colour: var(--ink);
}

.phrase:is([data-state='doubtful'], [data-state='disputed']) {
  --stroke: var(--doubt-line);
  --text-colour: var(--doubt);
}

.phrase.marked {
  --stroke: var(--accent);
  --text-colour: var(--accent);
}

path {
  fill: none;
}

.halo {
  stroke: transparent;
  stroke-width: 7;
}

.line {
  stroke: var(--stroke);
  stroke-width: 1.1;
}

.phrase:is([data-state='pinned'], [data-state='disputed'], .marked) .line {
  stroke-width: 1.5;
}

.phrase[data-state='doubtful'] .line {
  stroke-width: 1.3;
  stroke-dasharray: 4 3;
}

rect {
  fill: var(--paper);
}

.phrase[data-state='doubtful'] rect {
  fill: var(--doubt-wash);
}

text {
  fill: var(--text-colour);
  font-weight: 450;
}

.phrase:is([data-state='pinned'], [data-state='disputed'], .marked) text {
  font-weight: inherit;
}

.live:hover rect {
  stroke: var(--line-strong);
}

.selected .halo {
  stroke: color-mix(in srgb, var(--accent) 22%, transparent);
}

.phrase.phrase:is(.selected, .marked) rect {
  fill: var(--accent-wash);
  stroke: var(--accent);
  stroke-width: 1.25;
}

.phrase.partner rect {
  stroke: var(--enhanced);
  stroke-width: 1.25;
}

.phrase.phrase.aimed rect {
  stroke: var(--accent);
  stroke-width: 1.5;
  stroke-dasharray: 4 3;
}
</style>
