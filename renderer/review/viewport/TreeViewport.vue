<script setup lang="ts">
import { refDebounced, useElementSize } from '@vueuse/core';
import { computed, onMounted, shallowRef, useTemplateRef, watch } from 'vue';
import type { SentenceView } from '../../../app/api/views.ts';
import { text } from '../../strings/review.ts';
import type { Frame } from '../../trees/geometry.ts';
import { useCursor } from '../cursor.ts';
import { useSentence } from '../sentence.ts';
import { focusTree, useWorkbench } from '../workbench.ts';
import { type PointerHandlers } from './pointer.ts';
import TextEditor from './TextEditor.vue';
import { setCell, stopTyping } from './typing.ts';
import { useZoom } from './zoom.ts';

/** Scrolls and zooms a tree of either kind, and places the box that opens in it. */
const {
  view,
  frame,
  watched,
  typing,
  headroom = 0,
  depth = 0,
} = defineProps<{
  view: SentenceView;
  frame: Frame;
  pointer: PointerHandlers;
  /** The selector of what is kept in view. */
  watched: string | null;
  /** The share of the height that is kept above it. */
  headroom?: number;
  /** Changes when what hangs under it does. */
  depth?: number;
  typing: boolean;
  announcement: string;
}>();
const cursor = useCursor();
const sentence = useSentence();
const workbench = useWorkbench();
const zoom = useZoom();

const SCROLLBAR = 12;
const BOX_REACH = 100;

const viewport = useTemplateRef('viewport');
const { width, height } = useElementSize(viewport, undefined, { box: 'border-box' });
const slow = refDebounced(
  computed(() => sentence.busy),
  300,
);

// Refitting after every edit would move the words under her pointer, so only "fit" does it.
watch(
  [() => view.id, () => view.words, () => workbench.wholeGraph, width, height, () => zoom.choice === 'fit' && frame],
  () => {
    if (width.value)
      zoom.fitting = {
        width: (width.value - SCROLLBAR) / frame.width,
        height: (height.value - SCROLLBAR) / frame.height,
      };
  },
  { immediate: true },
);

const cell = computed(() => (cursor.gesture.kind === 'typing' ? cursor.gesture.cell : null));
const anchor = shallowRef({});

function follow(): void {
  const element = watched && viewport.value?.querySelector(watched);
  if (!element || !viewport.value) return;
  const [box, pane] = [element.getBoundingClientRect(), viewport.value.getBoundingClientRect()];
  const margin = Math.min(pane.width / 5, (pane.width - box.width) / 2);
  const left = Math.min(0, box.left - pane.left - margin) + Math.max(0, box.right - pane.right + margin);
  const astray = box.bottom > pane.bottom || box.top < pane.top + pane.height * headroom;
  const top = !astray ? 0 : box.top - pane.top - (headroom || box.top > pane.top ? pane.height / 2 : SCROLLBAR);
  if (left || top) viewport.value.scrollBy({ left, top });
  if (!typing) return;
  const moved = element.getBoundingClientRect();
  const middle = Math.min(moved.left + moved.width / 2, window.innerWidth - BOX_REACH);
  // Under the words, so that it hides nothing of the tree.
  const words = viewport.value.querySelector('[data-part=word]')?.getBoundingClientRect() ?? moved;
  anchor.value = { left: `${middle}px`, top: `${Math.min(words.bottom, pane.bottom) + 4}px` };
}

watch([() => view.id, () => watched, () => typing, () => zoom.scale, () => depth], follow, { flush: 'post' });
watch(() => view.id, focusTree);
onMounted(() => {
  focusTree();
  follow();
});

function onWheel(event: WheelEvent): void {
  const element = viewport.value;
  if (event.ctrlKey || event.metaKey) {
    event.preventDefault();
    zoom.change(-event.deltaY / 100);
  } else if (element && element.scrollHeight <= element.clientHeight) {
    element.scrollBy({ left: event.deltaY });
  }
}
</script>

<template>
  <div
    ref="viewport"
    class="viewport"
    :class="{ slow: slow && sentence.busy }"
    role="application"
    tabindex="0"
    :aria-label="text.editor"
    :aria-busy="sentence.busy"
    :data-sentence="view.position"
    @wheel="onWheel"
    v-on="pointer"
  >
    <svg
      :key="view.id"
      aria-hidden="true"
      :viewBox="`${frame.x} ${frame.y} ${frame.width} ${frame.height}`"
      :width="frame.width * zoom.scale"
      :height="frame.height * zoom.scale"
    >
      <slot />
    </svg>
  </div>
  <p class="spoken" aria-live="polite">{{ announcement }}</p>
  <TextEditor
    v-if="cursor.word && (cell === 'lemma' || cell === 'gloss')"
    :key="`${cell} ${cursor.word}`"
    :cell="cell"
    :word="view.analysis.sentence.words[cursor.word - 1]"
    :style="anchor"
    @choose="setCell"
    @cancel="stopTyping"
  />
  <slot v-else name="box" :anchor="anchor" />
</template>

<style scoped>
/* Laid out from the bottom, so that the words stay put while the tree above them grows and shrinks. */
.viewport {
  display: flex;
  flex: 1;
  flex-direction: column-reverse;
  min-height: 100px;
  overflow: auto;
  outline: none;
}

svg {
  flex: none;
  margin-inline: auto;
  overflow: visible;
  text-anchor: middle;
  text-rendering: geometricPrecision;
  user-select: none;
}

.slow {
  opacity: 0.55;
}
</style>
