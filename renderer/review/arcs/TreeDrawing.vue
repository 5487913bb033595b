<script setup lang="ts">
import { computed } from 'vue';
import { percent } from '../../strings/numbers.ts';
import { text } from '../../strings/review.ts';
import type { Drawing } from '../../trees/arcs/drawing.ts';
import { arcPath, arrowPath, levelY } from '../../trees/geometry.ts';
import { FONTS } from '../../trees/measure.ts';
import { useCursor } from '../cursor.ts';
import { useProblems } from '../problems.ts';
import { useSentence } from '../sentence.ts';
import { useWorkbench } from '../workbench.ts';
import EnhancedGraph from './EnhancedGraph.vue';
import TreeArc from './TreeArc.vue';
import TreeWord from './TreeWord.vue';

const { drawing } = defineProps<{ drawing: Drawing }>();
const cursor = useCursor();
const problems = useProblems();
const sentence = useSentence();
const workbench = useWorkbench();

const attached = computed(() => new Set(drawing.arcs.map(({ dependent }) => dependent)));
const xOf = (id: number): number => drawing.columns[id - 1].x;

/** The arc that the gesture under way would make. */
const draft = computed(() => {
  const { gesture, word } = cursor;
  if (gesture.kind !== 'picking' && gesture.kind !== 'linking') return null;
  const [dependent, aimed] = gesture.kind === 'picking' ? [word, gesture.head] : [gesture.over, gesture.over];
  if (dependent === null || dependent === gesture.head) return null;
  const path = arcPath(xOf(gesture.head || dependent), xOf(dependent), levelY(Math.max(drawing.levels, 2) + 0.6));
  return { aimed, path, arrow: arrowPath(xOf(dependent)) };
});

/** Each guess sits under the head that it names, and the guess "root" under the word itself. */
const guesses = computed(() =>
  cursor.ranked.map(({ head, probability }) => ({
    head,
    x: xOf(head || (cursor.word ?? 1)),
    caption: percent(probability),
    taken: head === drawing.arcs.find(({ dependent }) => dependent === cursor.word)?.head,
  })),
);
</script>

<template>
  <g>
    <TreeArc
      v-for="arc in drawing.arcs"
      :key="`${arc.dependent} ${arc.head}`"
      v-bind="arc"
      :label="drawing.words[arc.dependent - 1].label"
      :state="cursor.states[arc.dependent - 1].head"
      :label-state="cursor.states[arc.dependent - 1].label"
      :selected="arc.dependent === cursor.word"
      :moved="sentence.moved.includes(arc.dependent)"
    />
    <TreeWord
      v-for="({ form, tag, gloss, direction }, index) in drawing.words"
      :id="index + 1"
      :key="index"
      v-bind="{ ...drawing.columns[index], form, tag, gloss, direction }"
      :height="drawing.wordsBottom"
      :tag-state="cursor.states[index].tag"
      :selected="index + 1 === cursor.word"
      :aimed="index + 1 === draft?.aimed"
      :problem="problems.severity(index + 1)"
      :unattached="!attached.has(index + 1)"
    />
    <EnhancedGraph :drawing="drawing" />
    <g v-for="{ id, form, from, to } in drawing.tokens" :key="id" class="token" @click="workbench.openRow(id)">
      <path :d="`M${from + 4} ${drawing.wordsBottom + 1}v4H${to - 4}v-4`" />
      <text :x="(from + to) / 2" :y="drawing.tokensBottom - 1" :style="{ font: FONTS.gloss }">{{ form }}</text>
    </g>
    <g
      v-for="({ head, x, caption, taken }, index) in guesses"
      :key="index"
      class="guess"
      :class="{ taken }"
      data-part="guess"
      :data-id="head"
      :transform="`translate(${x} ${drawing.tokensBottom + 14})`"
    >
      <rect x="-27" y="-9" width="54" height="18" rx="9" />
      <circle cx="-18" r="7" />
      <text class="rank" x="-18" y="4">{{ index + 1 }}</text>
      <text x="7.5" y="4">{{ caption }}</text>
      <text v-if="!head" y="21">{{ text.asRoot }}</text>
    </g>
    <g v-if="draft" class="draft">
      <path :d="draft.path" fill="none" />
      <path :d="draft.arrow" />
    </g>
  </g>
</template>

<style scoped>
.token {
  cursor: pointer;
}

.token:hover text {
  fill: var(--accent);
}

.token path {
  fill: none;
  stroke: var(--line-strong);
}

text {
  fill: var(--ink-soft);
  unicode-bidi: plaintext;
}

.guess {
  font-size: 11px;
  font-weight: 550;
  cursor: pointer;
}

.guess rect {
  fill: var(--panel);
  stroke: var(--line);
}

.guess:hover rect {
  stroke: var(--accent);
}

.guess circle {
  fill: var(--ink-soft);
}

.guess.taken circle {
  fill: var(--accent);
}

.rank {
  fill: var(--paper);
}

.draft {
  fill: var(--accent);
  stroke: var(--accent);
  stroke-width: 2;
  pointer-events: none;
}
</style>
