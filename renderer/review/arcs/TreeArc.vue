<script setup lang="ts">
import { computed } from 'vue';
import type { PlacedArc } from '../../trees/arcs/layout.ts';
import type { Certainty } from '../../trees/certainty.ts';
import { arcPath, arrowPath, LABEL_HEIGHT, levelY } from '../../trees/geometry.ts';
import { FONTS } from '../../trees/measure.ts';

// Flat props, so that an edit redraws only the arcs that it changed.
const props = defineProps<
  PlacedArc & { label: string; state: Certainty; labelState: Certainty; selected: boolean; moved: boolean }
>();
const y = computed(() => levelY(props.level));
const path = computed(() => arcPath(props.headX, props.dependentX, y.value));
</script>

<template>
  <g
    class="arc"
    :class="{ selected, moved }"
    data-part="arc"
    :data-id="dependent"
    :data-head="head"
    :data-state="state"
  >
    <path class="halo" :d="path" />
    <path class="line" :d="path" />
    <path class="arrow" :d="arrowPath(dependentX)" />
    <g class="label" :data-part="head ? 'label' : 'root'" :data-id="dependent" :data-state="labelState">
      <rect :x="labelX - labelWidth / 2" :y="y - LABEL_HEIGHT / 2" :width="labelWidth" :height="LABEL_HEIGHT" rx="5" />
      <g :style="{ font: FONTS.label }">
        <text :x="labelX" :y="y + 3.6">{{ label }}</text>
      </g>
    </g>
  </g>
</template>

<style scoped>
.arc {
  --stroke: var(--ink-faint);
  --text-colour: var(--ink-soft);
  cursor: pointer;
}

.arc[data-state='pinned'] {
  --stroke: var(--ink);
}

.arc:is([data-state='doubtful'], [data-state='disputed']) {
  --stroke: var(--doubt-line);
  --text-colour: var(--doubt);
}

.halo {
  fill: none;
  stroke: transparent;
  stroke-width: 7;
}

.arc:hover .halo {
  stroke: var(--hover);
}

.arc.selected .halo {
  stroke: color-mix(in srgb, var(--accent) 22%, transparent);
}

.line {
  fill: none;
  stroke: var(--stroke);
  stroke-width: 1.1;
}

.arc:is([data-state='pinned'], [data-state='disputed']) .line {
  stroke-width: 1.6;
}

.arc[data-state='doubtful'] .line {
  stroke-width: 1.3;
  stroke-dasharray: 4 3;
}

.arrow {
  fill: var(--stroke);
}

rect {
  fill: var(--paper);
}

.selected rect {
  fill: var(--accent-wash);
}

.label:hover rect {
  stroke: var(--line-strong);
}

text {
  fill: var(--text-colour);
  font-weight: 450;
}

.label[data-state='pinned'] text {
  fill: var(--ink);
  font-weight: inherit;
}

.label[data-state='missing'] text {
  font-style: italic;
}
</style>
