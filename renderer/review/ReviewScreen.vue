<script setup lang="ts">
import { useEventListener } from '@vueuse/core';
import { computed, watch } from 'vue';
import type { CorpusSummary } from '../../app/api/views.ts';
import { isBracket } from '../../app/treebank/phrases/outline.ts';
import { focusOf } from '../shell/keyboard.ts';
import { useDialogs } from '../state/dialogs.ts';
import { useInventory } from '../state/inventory.ts';
import { useJobs } from '../state/jobs.ts';
import { text as shell } from '../strings/shell.ts';
import { perform } from './actions.ts';
import TreeEditor from './arcs/TreeEditor.vue';
import ContextSentences from './ContextSentences.vue';
import { useCursor } from './cursor.ts';
import EditorDialogs from './dialogs/EditorDialogs.vue';
import HintBar from './HintBar.vue';
import { editorAction, isRepeatable, labelLetter } from './keys.ts';
import EffortPanel from './panels/EffortPanel.vue';
import QueuePanel from './panels/QueuePanel.vue';
import SentencePanel from './panels/SentencePanel.vue';
import WordPanel from './panels/WordPanel.vue';
import SourcePane from './panes/SourcePane.vue';
import TablePane from './panes/TablePane.vue';
import { openBox } from './phrases/actions.ts';
import PhraseEditor from './phrases/PhraseEditor.vue';
import PhrasePanel from './phrases/PhrasePanel.vue';
import { useSelection } from './phrases/selection.ts';
import { useQueue } from './queue.ts';
import QueueEnd from './QueueEnd.vue';
import ReviewHeader from './ReviewHeader.vue';
import { useSentence } from './sentence.ts';
import SentenceAlert from './SentenceAlert.vue';
import { focusTree, useWorkbench } from './workbench.ts';

const { corpus } = defineProps<{ corpus: CorpusSummary }>();
const cursor = useCursor();
const dialogs = useDialogs();
const jobs = useJobs();
const queue = useQueue();
const selection = useSelection();
const sentence = useSentence();
const workbench = useWorkbench();

const structure = computed(() => sentence.view?.analysis.structure ?? corpus.structure);

watch([() => sentence.view?.id, structure], useInventory().refresh);
watch(
  () => corpus.structure,
  (wanted) => wanted !== structure.value && queue.resume(),
);

void queue.resume();

// A new model reorders what comes next. Of the open sentence it changes nothing, unless that has no tree at all.
watch([() => corpus.activeRunId, () => jobs.all.some((job) => job.corpusId === corpus.id)], ([runId, working]) => {
  if (!working) queue.refresh();
  void sentence.inTurn(async () => {
    const { view } = sentence;
    const treeless =
      structure.value === 'phrases'
        ? !selection.items.some(isBracket)
        : view?.analysis.sentence.words.every((word) => word.head === null);
    if (view && treeless && runId !== null) await sentence.load(view.id);
  });
});

useEventListener('keydown', (event) => {
  const focus = focusOf(event.target);
  const action = editorAction(event, focus, structure.value);
  const letter = structure.value === 'phrases' && selection.range && labelLetter(event, focus);
  if (!sentence.view || dialogs.current || cursor.swallowsKey() || !(action || letter)) return;
  if (action === 'previous-doubt' && !cursor.word && !selection.item) return; // The keyboard's way out of the editor.
  event.preventDefault();
  if (letter) openBox('bracket', letter);
  else if (action && (!event.repeat || isRepeatable(action))) perform(action);
});

/** After a click on a button, Enter still accepts rather than pressing that button again. */
function returnFocus(event: MouseEvent): void {
  const pressed = document.activeElement;
  if (event.detail > 0 && focusOf(pressed) === 'control' && !pressed?.ariaHasPopup) focusTree();
}
useEventListener('click', returnFocus, { capture: true });
</script>

<template>
  <div class="screen">
    <template v-if="sentence.view">
      <ReviewHeader :view="sentence.view" :corpus="corpus" />
      <ContextSentences :view="sentence.view" />
      <SentenceAlert :view="sentence.view" :corpus="corpus" />
      <PhraseEditor v-if="structure === 'phrases'" :view="sentence.view" />
      <TreeEditor v-else :view="sentence.view" />
      <HintBar />
      <EditorDialogs :view="sentence.view" />
    </template>
    <template v-else>
      <div class="screen-header row">
        <h1>{{ shell.screens.review }}</h1>
      </div>
      <div class="grow stack"><QueueEnd v-if="!sentence.busy" :corpus="corpus" /></div>
    </template>
    <TablePane v-if="sentence.view && workbench.pane === 'table'" :view="sentence.view" />
    <SourcePane v-else-if="sentence.view && workbench.pane === 'source'" :view="sentence.view" />
    <div v-else class="panels">
      <PhrasePanel v-if="structure === 'phrases'" />
      <WordPanel v-else />
      <SentencePanel />
      <QueuePanel @change="focusTree" />
      <EffortPanel :corpus="corpus" />
    </div>
  </div>
</template>

<style scoped>
.pane,
.panels {
  flex: none;
  border-top: 1px solid var(--line);
  background: var(--panel);
}

.pane {
  height: 36%;
}

.panels {
  display: grid;
  grid-template-columns: minmax(256px, 1.1fr) minmax(216px, 0.95fr) minmax(200px, 1.25fr) minmax(180px, 0.95fr);
  grid-template-rows: minmax(0, 1fr);
  overflow: auto hidden;
  height: 212px;
}
</style>
