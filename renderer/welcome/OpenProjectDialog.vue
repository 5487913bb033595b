<script setup lang="ts">
import { computed, ref } from 'vue';
import { useBackups } from '../backups/backups.ts';
import ModalDialog from '../controls/ModalDialog.vue';
import { projectPath } from '../host/paths.ts';
import { useIntake } from '../import/intake.ts';
import { useDialogs } from '../state/dialogs.ts';
import { useWorkspace } from '../state/workspace.ts';
import { text as backupText } from '../strings/backups.ts';
import { text as shell } from '../strings/shell.ts';
import { text } from '../strings/welcome.ts';

const backups = useBackups();
const dialogs = useDialogs();
const intake = useIntake();
const workspace = useWorkspace();

const typed = ref('');
const example = projectPath(workspace.current?.projectFolder ?? '', intake.droppedProject ?? text.untitled);
const others = computed(() => workspace.current?.recent.filter(({ path }) => path !== workspace.project?.path) ?? []);
const refused = computed(() => workspace.warnings.find(({ remedy, severe }) => remedy === 'restore' && !severe));

function open(path: string): Promise<void> {
  return workspace.open(path).then(dialogs.close);
}
</script>

<template>
  <ModalDialog
    v-slot="{ attempt }"
    :title="text.open"
    :width="520"
    :submit="text.submitOpen"
    :disabled="!typed.trim()"
    :action="() => open(typed.trim())"
    @close="dialogs.close"
  >
    <p v-if="intake.droppedProject" class="callout warning">{{ shell.droppedProject(intake.droppedProject) }}</p>
    <label class="field">
      <span>{{ text.path }}</span>
      <input v-model="typed" class="input" spellcheck="false" :placeholder="example" />
    </label>
    <div v-if="others.length" class="field">
      <span>{{ text.recent }}</span>
      <button
        v-for="{ name, path } in others"
        :key="path"
        type="button"
        class="list-button"
        @click="attempt.run(() => open(path))"
      >
        <span class="figure">{{ name }}</span>
        <span class="soft small clipped">{{ path }}</span>
      </button>
    </div>
    <p v-if="refused && attempt.error">
      <button type="button" class="link" @click="backups.show(refused.path)">{{ backupText.remedies.restore }}</button>
    </p>
  </ModalDialog>
</template>
