<script setup lang="ts">
import { computed, ref } from 'vue';
import { complete } from '../controls/completion.ts';
import CompletionBox from '../controls/CompletionBox.vue';
import ModalDialog from '../controls/ModalDialog.vue';
import { perform } from '../review/actions.ts';
import { commandsOf } from '../review/commands.ts';
import { useSentence } from '../review/sentence.ts';
import { useCorpora } from '../state/corpora.ts';
import { useDialogs } from '../state/dialogs.ts';
import { SCREENS, usePlace } from '../state/place.ts';
import { text as help } from '../strings/help.ts';
import { text as keys } from '../strings/keys.ts';
import { text } from '../strings/shell.ts';
import { useCommands, type Command } from './commands.ts';

interface Entry {
  title: string;
  aside?: string;
  run(): void;
}

const commands = useCommands();
const corpora = useCorpora();
const dialogs = useDialogs();
const place = usePlace();
const sentence = useSentence();
const query = ref('');

const shortcuts: Partial<Record<Command, string>> = { ...keys.window, help: help.key };
const editing = place.screen === 'review' && sentence.view !== null;
const groups = ['sentence', 'edit', 'empties', 'annotate', 'words', 'boundaries', 'view'] as const;
const editorCommands = editing && corpora.current ? commandsOf(corpora.current.structure, ...groups) : [];

const entries: Entry[] = [
  ...SCREENS.filter((screen) => corpora.current && screen !== place.screen).map((screen) => ({
    title: text.goTo(text.screens[screen]),
    run: () => place.go({ screen }),
  })),
  ...corpora.all
    .filter(({ id }) => id !== corpora.current?.id)
    .map(({ id, name }) => ({ title: text.switchTo(name), run: () => place.go({ corpusId: id }) })),
  ...editorCommands.map(({ action, title, keys: aside }) => ({ title, aside, run: () => perform(action) })),
  ...commands.all
    .filter((command) => command !== 'palette' && commands.available(command))
    .map((command) => ({ title: text.commands[command], aside: shortcuts[command], run: () => commands.run(command) })),
];
const matches = computed(() => complete(entries, query.value));

function choose(entry: Entry): void {
  dialogs.close();
  // The closing dialog hands the focus back in a timer of its own, which must not undo what the command does.
  requestAnimationFrame(() => setTimeout(entry.run));
}
</script>

<template>
  <ModalDialog :title="text.commands.palette" :width="480" @close="dialogs.close">
    <CompletionBox
      v-model="query"
      :label="text.paletteHint"
      :items="matches"
      @choose="choose"
      @cancel="dialogs.close"
    />
  </ModalDialog>
</template>
