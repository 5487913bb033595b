<script setup lang="ts">
import { computed } from 'vue';
import type { SentenceView } from '../../../app/api/views.ts';
import { useInventory } from '../../state/inventory.ts';
import { text } from '../../strings/review.ts';
import { drawSentence } from '../../trees/arcs/drawing.ts';
import { useCursor } from '../cursor.ts';
import { useSentence } from '../sentence.ts';
import TreeViewport from '../viewport/TreeViewport.vue';
import { setCell, stopTyping } from '../viewport/typing.ts';
import { useWorkbench } from '../workbench.ts';
import CellEditor from './CellEditor.vue';
import { usePointer } from './pointer.ts';
import TreeDrawing from './TreeDrawing.vue';

const { view } = defineProps<{ view: SentenceView }>();
const cursor = useCursor();
const inventory = useInventory();
const sentence = useSentence();
const workbench = useWorkbench();
const pointer = usePointer();

/** Deep enhanced arcs must not push the words and their tree off the top. */
const HEADROOM = 1 / 3;

const drawing = computed(() => drawSentence(view, cursor.states, workbench.wholeGraph));
const word = computed(() => (cursor.word ? view.analysis.sentence.words[cursor.word - 1] : null));
const typing = computed(() => (cursor.gesture.kind === 'typing' ? cursor.gesture.cell : null));

const watched = computed(() => {
  const { gesture } = cursor;
  if (gesture.kind === 'linking') return null;
  return `[data-part='word'][data-id='${gesture.kind === 'picking' ? gesture.head : cursor.word}']`;
});

/** With the open sentence's own values, so that a label just invented is offered for the next word. */
function known(cell: 'tag' | 'label'): string[] {
  const [kind, column] = cell === 'tag' ? (['tags', 'upos'] as const) : (['labels', 'deprel'] as const);
  const own = inventory.current?.allowed?.[kind].length ? [] : view.analysis.sentence.words.map((each) => each[column]);
  return [...(inventory.current?.[kind] ?? []), ...own];
}

const announcement = computed(() => {
  if (cursor.gesture.kind === 'picking') return sentence.forms[cursor.gesture.head - 1];
  if (!word.value || !cursor.word) return '';
  const { form, upos, deprel, head } = word.value;
  const headName = head === 0 ? text.root : (sentence.forms[(head ?? 0) - 1] ?? text.states.missing);
  return text.announce(form, upos, deprel, headName, text.states[cursor.states[cursor.word - 1].head]);
});
</script>

<template>
  <TreeViewport
    :view="view"
    :frame="drawing.frame"
    :pointer="pointer"
    :watched="watched"
    :headroom="HEADROOM"
    :depth="drawing.enhanced.length"
    :typing="typing !== null"
    :announcement="announcement"
  >
    <TreeDrawing :drawing="drawing" />
    <template #box="{ anchor }">
      <CellEditor
        v-if="word && (typing === 'tag' || typing === 'label')"
        :key="`${cursor.word}`"
        :cell="typing"
        :known="known(typing)"
        :current="typing === 'tag' ? word.upos : word.deprel"
        :style="anchor"
        @choose="setCell"
        @cancel="stopTyping"
      />
    </template>
  </TreeViewport>
</template>
