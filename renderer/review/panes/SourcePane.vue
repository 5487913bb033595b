<script setup lang="ts">
import { computed, onMounted, ref, useTemplateRef, watch } from 'vue';
import type { SentenceView } from '../../../app/api/views.ts';
import { useAttempt } from '../../state/attempt.ts';
import { text } from '../../strings/editing.ts';
import { useCursor } from '../cursor.ts';
import { useSentence } from '../sentence.ts';
import { focusTree } from '../workbench.ts';

const LINE_HEIGHT = 22;

const { view } = defineProps<{ view: SentenceView }>();
const cursor = useCursor();
const sentence = useSentence();
const attempt = useAttempt();
const area = useTemplateRef('area');

const saved = computed(() => view.source.slice(0, -2));
const typed = ref(saved.value);
const selectedLine = computed(() => typed.value.split('\n').findIndex((line) => line.startsWith(`${cursor.word}\t`)));

function revert(): void {
  typed.value = saved.value;
  attempt.error = null;
}
watch([() => view.id, () => view.revision], revert);
// New suggestions alone do not cost her what she has typed.
watch(saved, (_, before) => typed.value === before && revert());

async function apply(): Promise<void> {
  if (typed.value === saved.value) return;
  await attempt.run(() => sentence.submit({ kind: 'source', text: typed.value }));
  if (!attempt.error) revert();
}

/** The window too loses the focus, as when she goes to copy something. */
function leave(): void {
  if (document.hasFocus()) void apply();
}

function onKey(event: KeyboardEvent): void {
  if (event.isComposing) return;
  if (event.key === 'Enter' && (event.ctrlKey || event.metaKey)) void apply();
  else if (event.key === 'Tab' && !event.shiftKey) document.execCommand('insertText', false, '\t');
  else if (event.key !== 'Escape') return;
  else {
    revert();
    focusTree();
  }
  event.preventDefault();
}

function selectWordAtCaret(): void {
  const before = typed.value.slice(0, area.value?.selectionStart);
  const id = /^(\d+)\t/.exec(typed.value.slice(before.lastIndexOf('\n') + 1))?.[1];
  if (id && Number(id) > 0) cursor.select(Number(id));
}

function follow(): void {
  const element = area.value;
  if (!element || element === document.activeElement || selectedLine.value < 0) return;
  const caret = `\n${typed.value}`.indexOf(`\n${cursor.word}\t`);
  element.setSelectionRange(caret, caret);
  const top = selectedLine.value * LINE_HEIGHT;
  element.scrollTop = Math.min(top, Math.max(element.scrollTop, top + 2 * LINE_HEIGHT - element.clientHeight));
}
watch([selectedLine, saved], follow, { flush: 'post' });
onMounted(follow);
</script>

<template>
  <div class="pane">
    <textarea
      ref="area"
      v-model="typed"
      dir="ltr"
      wrap="off"
      spellcheck="false"
      :aria-label="text.sourceLabel"
      :style="{ '--line-height': `${LINE_HEIGHT}px`, '--selected': selectedLine }"
      @keydown="onKey"
      @keyup="selectWordAtCaret"
      @click="selectWordAtCaret"
      @blur="leave"
    />
    <p v-if="attempt.error" class="callout error small" role="alert">{{ attempt.error }}</p>
    <p v-else class="callout soft small">
      {{ view.analysis.structure === 'phrases' ? text.sourceOfPhrases : '' }} {{ text.sourceHelp }}
    </p>
  </div>
</template>

<style scoped>
.pane {
  display: flex;
  flex-direction: column;
}

textarea {
  flex: 1;
  min-height: 0;
  padding: 0 var(--gutter);
  border: 0;
  outline-offset: -2px;
  background: linear-gradient(var(--accent-wash) 0 0) 0 calc(var(--selected) * var(--line-height)) / 100%
    var(--line-height) no-repeat local;
  font:
    12.5px / var(--line-height) ui-monospace,
    monospace;
  resize: none;
  tab-size: 8;
}

.callout {
  padding: 5px var(--gutter);
  border-top: 1px solid var(--line);
  border-radius: 0;
}
</style>
