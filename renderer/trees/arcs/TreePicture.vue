<script setup lang="ts">
import { computed } from 'vue';
import { BLANK, textDirection, type Word } from '../../../app/treebank/sentence.ts';
import { arcPath, arrowPath, LABEL_HEIGHT, levelY, ROWS } from '../geometry.ts';
import { FONTS, textWidth } from '../measure.ts';
import { layOutTree } from './layout.ts';

/** Ids count from 1, and an arc is named by its dependent. */
const {
  words,
  markedWords = [],
  markedArcs = [],
} = defineProps<{
  words: Word[];
  markedWords?: number[];
  markedArcs?: number[];
}>();

const SCALE = 0.82;
const PADDING = 8;

const shown = (value: string): string => (value === BLANK ? '' : value);
const spelled = computed(() => words.map(({ form }) => form).join(' '));
const direction = computed(() => textDirection(spelled.value));

const layout = computed(() => {
  const boxes = words.map(({ form, upos, head, deprel }) => ({
    width: Math.max(textWidth(form, 'form'), textWidth(upos, 'tag')) + PADDING,
    head,
    labelWidth: deprel === BLANK ? 0 : textWidth(deprel, 'label') + PADDING,
  }));
  return layOutTree(boxes, direction.value === 'rtl');
});
const frame = computed(() => {
  const top = levelY(layout.value.levels) - LABEL_HEIGHT / 2;
  return { top, width: layout.value.width + 2 * PADDING, height: ROWS.bottom - top };
});
</script>

<template>
  <svg
    role="img"
    :aria-label="spelled"
    :viewBox="`${-PADDING} ${frame.top} ${frame.width} ${frame.height}`"
    :width="frame.width * SCALE"
    :height="frame.height * SCALE"
  >
    <g
      v-for="{ dependent, head, level, headX, dependentX, labelX, labelWidth } in layout.arcs"
      :key="dependent"
      class="arc"
      :class="{ marked: markedArcs.includes(dependent) }"
      :data-id="dependent"
      :data-head="head"
    >
      <path class="line" :d="arcPath(headX, dependentX, levelY(level))" />
      <path :d="arrowPath(dependentX)" />
      <rect
        :x="labelX - labelWidth / 2"
        :y="levelY(level) - LABEL_HEIGHT / 2"
        :width="labelWidth"
        :height="LABEL_HEIGHT"
        rx="5"
      />
      <text :x="labelX" :y="levelY(level) + 3.6" :style="{ font: FONTS.label }">
        {{ shown(words[dependent - 1].deprel) }}
      </text>
    </g>
    <g
      v-for="({ x, width }, index) in layout.columns"
      :key="index"
      class="word"
      :class="{ marked: markedWords.includes(index + 1) }"
      :data-id="index + 1"
      :transform="`translate(${x})`"
    >
      <rect :x="-width / 2" y="3" :width="width" :height="ROWS.bottom - 3" rx="6" />
      <text class="form" :y="ROWS.form" :direction="textDirection(words[index].form)" :style="{ font: FONTS.form }">
        {{ words[index].form }}
      </text>
      <text :y="ROWS.tag" :style="{ font: FONTS.tag }">{{ shown(words[index].upos) }}</text>
    </g>
  </svg>
</template>

<style scoped>
svg {
  flex: none;
  fill: var(--ink-soft);
  text-anchor: middle;
  text-rendering: geometricPrecision;
}

.arc {
  color: var(--ink-faint);
}

.arc.marked {
  color: var(--accent);
  fill: var(--accent);
  stroke-width: 2.2;
}

path {
  fill: currentColor;
}

.line {
  fill: none;
  stroke: currentColor;
}

.arc rect {
  fill: var(--paper);
}

.word rect {
  fill: none;
}

.arc.marked rect,
.word.marked rect {
  fill: var(--accent-wash);
}

.word.marked rect {
  stroke: var(--accent);
}

.form {
  fill: var(--ink);
  unicode-bidi: isolate;
}
</style>
