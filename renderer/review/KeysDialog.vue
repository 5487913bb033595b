<script setup lang="ts">
import ModalDialog from '../controls/ModalDialog.vue';
import { useCorpora } from '../state/corpora.ts';
import { useDialogs } from '../state/dialogs.ts';
import { text } from '../strings/keys.ts';
import { text as shell } from '../strings/shell.ts';
import { commandsOf } from './commands.ts';

const dialogs = useDialogs();
const structure = useCorpora().current?.structure ?? 'dependencies';
const groups = [
  ...(['move', 'edit', 'empties', 'sentence', 'annotate', 'words', 'boundaries', 'view'] as const).map((group) => ({
    title: text.groups[group],
    rows: commandsOf(structure, group),
  })),
  {
    title: text.groups.anywhere,
    rows: (['undo', 'redo', 'palette', 'keys'] as const).map((action) => ({
      title: shell.commands[action],
      keys: text.window[action],
    })),
  },
].filter(({ rows }) => rows.length > 0);
</script>

<template>
  <ModalDialog :title="text.title" :width="1120" @close="dialogs.close">
    <div class="groups" tabindex="0">
      <section v-for="group in groups" :key="group.title" class="stack">
        <h3>{{ group.title }}</h3>
        <p v-for="{ title, keys } in group.rows" :key="title" class="row">
          <span class="grow soft">{{ title }}</span>
          <kbd>{{ keys }}</kbd>
        </p>
      </section>
      <section class="stack">
        <h3>{{ text.mouseTitle }}</h3>
        <p v-for="line in text.mouse[structure]" :key="line" class="soft">{{ line }}</p>
      </section>
    </div>
  </ModalDialog>
</template>

<style scoped>
.groups {
  outline: none;
  columns: 4;
  column-gap: 32px;
}

section {
  gap: 6px;
  padding-bottom: 20px;
  break-inside: avoid;
}
</style>
