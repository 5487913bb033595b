<script setup lang="ts">
import { Flag, ImageDown, Redo2, Undo2 } from '@lucide/vue';
import type { CorpusSummary, SentenceView } from '../../app/api/views.ts';
import SegmentedChoice from '../controls/SegmentedChoice.vue';
import StatusChip from '../controls/StatusChip.vue';
import { text as editing } from '../strings/editing.ts';
import { text as keys } from '../strings/keys.ts';
import { text } from '../strings/review.ts';
import { text as shell } from '../strings/shell.ts';
import { perform } from './actions.ts';
import EditMenu from './EditMenu.vue';
import { revert } from './undo.ts';
import { useWorkbench } from './workbench.ts';

defineProps<{ view: SentenceView; corpus: CorpusSummary }>();
const workbench = useWorkbench();
</script>

<template>
  <div class="screen-header row">
    <h1 class="figure">{{ text.sentence(view.position) }}</h1>
    <StatusChip :status="view.status" />
    <span class="grow soft small clipped" :title="view.name ?? undefined">{{ view.name }}</span>
    <SegmentedChoice v-model="workbench.pane" :label="editing.paneChoice" :choices="editing.panes" />
    <button class="button quiet icon" :title="keys.editor.figure.title" @click="perform('figure')">
      <ImageDown />
    </button>
    <button class="button quiet icon" :title="shell.commands.undo" :disabled="!corpus.canUndo" @click="revert('undo')">
      <Undo2 />
    </button>
    <button class="button quiet icon" :title="shell.commands.redo" :disabled="!corpus.canRedo" @click="revert('redo')">
      <Redo2 />
    </button>
    <EditMenu :corpus="corpus" />
    <button class="button" @click="perform('flag')">
      <Flag :class="{ flagged: view.flagged }" />{{ text.flag }}<kbd>{{ keys.editor.flag.keys }}</kbd>
    </button>
    <button class="button" @click="perform('skip')">
      {{ text.skip }}<kbd>{{ keys.editor.skip.keys }}</kbd>
    </button>
    <button class="button primary" @click="perform('accept')">
      {{ text.accept }}<kbd>{{ keys.editor.accept.keys }}</kbd>
    </button>
  </div>
</template>

<style scoped>
@media (width < 1120px) {
  kbd {
    display: none;
  }
}

.flagged {
  color: var(--doubt);
  fill: currentColor;
}
</style>
