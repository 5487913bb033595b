<script setup lang="ts">
import { computed, watch } from 'vue';
import type { SentenceView } from '../../../app/api/views.ts';
import { rowsOf } from '../../../app/treebank/rows.ts';
import FigureDialog from '../../figures/FigureDialog.vue';
import { useDialogs } from '../../state/dialogs.ts';
import { useCursor } from '../cursor.ts';
import { useWorkbench } from '../workbench.ts';
import CommentsDialog from './CommentsDialog.vue';
import FlagDialog from './FlagDialog.vue';
import InsertDialog from './InsertDialog.vue';
import RowDialog from './RowDialog.vue';
import SplitDialog from './SplitDialog.vue';
import TokenDialog from './TokenDialog.vue';

const { view } = defineProps<{ view: SentenceView }>();
const cursor = useCursor();
const dialogs = useDialogs();
const workbench = useWorkbench();

const sentence = computed(() => view.analysis.sentence);
const word = computed(() => cursor.word ?? 1);
const row = computed(() =>
  dialogs.current === 'row' ? rowsOf(sentence.value).find(({ id }) => id === workbench.target.id) : null,
);
// An edit that came first may have taken the row away.
watch(row, (found) => found === undefined && dialogs.close());
</script>

<template>
  <FlagDialog v-if="dialogs.current === 'flag'" :note="view.analysis.note" />
  <RowDialog v-else-if="row" :key="row.id" :row="row" :sentence="sentence" />
  <InsertDialog v-else-if="dialogs.current === 'insert-after'" :word="word" side="after" />
  <InsertDialog v-else-if="dialogs.current === 'insert-before'" :word="word" side="before" />
  <SplitDialog v-else-if="dialogs.current === 'split-word'" :word="word" :sentence="sentence" />
  <TokenDialog v-else-if="dialogs.current === 'token'" :word="word" />
  <CommentsDialog v-else-if="dialogs.current === 'comments'" :sentence="sentence" />
  <FigureDialog
    v-else-if="dialogs.current === 'figure'"
    :sentence="sentence"
    :structure="view.analysis.structure"
    @close="dialogs.close"
  />
</template>
