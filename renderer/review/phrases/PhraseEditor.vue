<script setup lang="ts">
import { computed } from 'vue';
import type { SentenceView } from '../../../app/api/views.ts';
import { keyOf } from '../../../app/treebank/phrases/outline.ts';
import { text as phrases } from '../../strings/phrases.ts';
import { text } from '../../strings/review.ts';
import { drawPhraseTree } from '../../trees/phrases/drawing.ts';
import { useCursor } from '../cursor.ts';
import TreeViewport from '../viewport/TreeViewport.vue';
import { focusTree } from '../workbench.ts';
import { openBox } from './actions.ts';
import { enter } from './edits.ts';
import PhraseBox from './PhraseBox.vue';
import PhraseDrawing from './PhraseDrawing.vue';
import { usePhrasePointer } from './pointer.ts';
import { useSelection } from './selection.ts';

const { view } = defineProps<{ view: SentenceView }>();
const cursor = useCursor();
const selection = useSelection();
const pointer = usePhrasePointer();

const words = computed(() => view.analysis.sentence.words);
const drawing = computed(() => drawPhraseTree(selection.items, words.value, view.direction, selection.states));

const watched = computed(() => {
  const item = selection.aimed ?? selection.item;
  if (!item || selection.gesture.kind === 'dragging') return null;
  return `[data-name="${CSS.escape(keyOf(item))}"] > rect`;
});

function closeBox(): void {
  if (selection.gesture.kind === 'typing') selection.gesture = { kind: 'idle' };
  focusTree();
}

function choose(value: string, onward: boolean): void {
  const { gesture } = selection;
  if (gesture.kind !== 'typing') return;
  closeBox();
  enter(gesture.box, value);
  if (!onward || gesture.box !== 'tag' || !cursor.word || cursor.word === view.words) return;
  cursor.select(cursor.word + 1);
  openBox('tag');
}

const announcement = computed(() => {
  const item = selection.aimed ?? selection.item;
  if (!item) return '';
  const { first, last } = selection.range ?? item;
  const forms = words.value.slice(first - 1, last).map(({ form }) => form);
  if (selection.range) return forms.join(' ');
  const { label } =
    [...drawing.value.phrases, ...drawing.value.leaves].find((each) => each.item === item)?.drawn ?? item;
  const state = text.states[selection.states.get(item)?.state ?? 'pinned'];
  return phrases.announce(item.kind === 'empty' ? item.label : label, forms, item.parent?.label ?? '', state);
});
</script>

<template>
  <TreeViewport
    :view="view"
    :frame="drawing.frame"
    :pointer="pointer"
    :watched="watched"
    :announcement="announcement"
    :typing="selection.gesture.kind === 'typing' || cursor.gesture.kind === 'typing'"
  >
    <PhraseDrawing :drawing="drawing" />
    <template #box="{ anchor }">
      <PhraseBox
        v-if="selection.gesture.kind === 'typing'"
        :key="`${selection.gesture.box} ${cursor.word}`"
        :box="selection.gesture.box"
        :typed="selection.gesture.typed"
        :analysis="view.analysis"
        :style="anchor"
        @choose="choose"
        @cancel="closeBox"
      />
    </template>
  </TreeViewport>
</template>
