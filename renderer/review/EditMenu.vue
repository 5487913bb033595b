<script setup lang="ts">
import { ChevronDown } from '@lucide/vue';
import { computed } from 'vue';
import type { CorpusSummary } from '../../app/api/views.ts';
import ActionMenu from '../controls/ActionMenu.vue';
import { text } from '../strings/editing.ts';
import { text as phrases } from '../strings/phrases.ts';
import { perform } from './actions.ts';
import { commandsOf, type EditorCommand } from './commands.ts';
import { switchStructure } from './structure.ts';
import { focusTree, useWorkbench } from './workbench.ts';

const { corpus } = defineProps<{ corpus: CorpusSummary }>();
const workbench = useWorkbench();
let chosen: (() => unknown) | null = null;

/** Of the keys for correcting and viewing, those that no button or hint shows. */
const UNSHOWN = ['function', 'unpin-all', 'whole-graph'];

const groups = computed(() => {
  const { structure } = corpus;
  const isUnshown = ({ action }: EditorCommand): boolean => UNSHOWN.includes(action);
  const commands = [
    [...commandsOf(structure, 'edit').filter(isUnshown), ...commandsOf(structure, 'empties')],
    ...(['annotate', 'words', 'boundaries'] as const).map((group) => commandsOf(structure, group)),
    commandsOf(structure, 'view').filter(isUnshown),
  ];
  const items = commands.map((group) =>
    group.map(({ action, ...command }) => ({
      ...command,
      current: action === 'whole-graph' && workbench.wholeGraph,
      run: () => (chosen = () => perform(action)),
    })),
  );
  const title = phrases.switchTo[structure === 'phrases' ? 'dependencies' : 'phrases'];
  return [...items, [{ title, run: () => (chosen = () => switchStructure(corpus)) }]];
});

/** Only now, or the closing menu would take the focus from whatever the action opens. */
function act(closing: Event): void {
  closing.preventDefault();
  focusTree();
  chosen?.();
  chosen = null;
}
</script>

<template>
  <ActionMenu :groups="groups" align="end" @closed="act">
    <button class="button">{{ text.menu }}<ChevronDown /></button>
  </ActionMenu>
</template>
