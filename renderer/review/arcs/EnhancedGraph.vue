<script setup lang="ts">
import type { Drawing } from '../../trees/arcs/drawing.ts';
import { arcPath, arrowPath, LABEL_HEIGHT } from '../../trees/geometry.ts';
import { FONTS } from '../../trees/measure.ts';
import { useCursor } from '../cursor.ts';
import { useWorkbench } from '../workbench.ts';

defineProps<{ drawing: Drawing }>();
const cursor = useCursor();
const workbench = useWorkbench();
</script>

<template>
  <g :transform="`translate(0 ${drawing.tokensBottom + 3})`">
    <g
      v-for="({ from, to, label, depth, headX, dependentX, labelX, labelWidth }, index) in drawing.enhanced"
      :key="index"
      class="enhanced"
      :class="{ selected: to === String(cursor.word) }"
      :data-from="from"
      :data-to="to"
      @click="workbench.openRow(to, true)"
    >
      <g transform="scale(1 -1)">
        <path class="line" :d="arcPath(headX, dependentX, -depth)" />
        <path :d="arrowPath(dependentX)" />
      </g>
      <rect
        :x="labelX - labelWidth / 2"
        :y="depth - LABEL_HEIGHT / 2"
        :width="labelWidth"
        :height="LABEL_HEIGHT"
        rx="5"
      />
      <text :x="labelX" :y="depth + 3.6" :style="{ font: FONTS.label, fontWeight: 500 }">{{ label }}</text>
    </g>
    <g
      v-for="{ id, form, x, width } in drawing.nodes"
      :key="id"
      class="empty-node"
      :data-row="id"
      :transform="`translate(${x})`"
      @click="workbench.openRow(id)"
    >
      <rect :x="-width / 2" y="-27" :width="width" height="24" rx="12" />
      <text y="-10.5" :style="{ font: FONTS.gloss }">{{ form }}</text>
      <text y="-32" :style="{ font: FONTS.tag, fontWeight: 400 }">{{ id }}</text>
    </g>
  </g>
</template>

<style scoped>
.enhanced,
.empty-node {
  fill: var(--enhanced);
  cursor: pointer;
}

.line {
  fill: none;
  stroke: var(--enhanced);
  stroke-width: 1.1;
}

.selected .line {
  stroke-width: 1.9;
}

rect {
  fill: var(--paper);
}

.enhanced:hover rect {
  stroke: var(--line-strong);
}

.empty-node rect {
  stroke: var(--enhanced);
  stroke-dasharray: 3 3;
}

.empty-node:hover rect {
  fill: var(--panel);
}

text {
  unicode-bidi: plaintext;
}
</style>
