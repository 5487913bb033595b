<script setup lang="ts">
import { useTitle } from '@vueuse/core';
import { defineAsyncComponent } from 'vue';
import { useBackups } from '../backups/backups.ts';
import BackupsDialog from '../backups/BackupsDialog.vue';
import WarningBanner from '../backups/WarningBanner.vue';
import ExportDialog from '../corpus/ExportDialog.vue';
import InventoryDialog from '../corpus/InventoryDialog.vue';
import DropTarget from '../import/DropTarget.vue';
import ImportDialog from '../import/ImportDialog.vue';
import { useIntake } from '../import/intake.ts';
import KeysDialog from '../review/KeysDialog.vue';
import { useCorpora } from '../state/corpora.ts';
import { useDialogs } from '../state/dialogs.ts';
import { useWorkspace } from '../state/workspace.ts';
import { text } from '../strings/shell.ts';
import NewProjectDialog from '../welcome/NewProjectDialog.vue';
import OpenProjectDialog from '../welcome/OpenProjectDialog.vue';
import WelcomeScreen from '../welcome/WelcomeScreen.vue';
import CommandPalette from './CommandPalette.vue';
import ConnectionBanner from './ConnectionBanner.vue';
import NoticeToast from './NoticeToast.vue';
import ProjectFrame from './ProjectFrame.vue';

const backups = useBackups();
const corpora = useCorpora();
const dialogs = useDialogs();
const intake = useIntake();
const workspace = useWorkspace();

const HelpDialog = defineAsyncComponent(() =>
  import('../help/HelpDialog.vue').catch((error: unknown) => {
    dialogs.close(); // Or a dialog that never came would keep the keys from the editor.
    throw error;
  }),
);

useTitle(() => text.windowTitle(workspace.project?.name));
</script>

<template>
  <div class="screen">
    <ConnectionBanner />
    <WarningBanner />
    <ProjectFrame v-if="workspace.project" />
    <WelcomeScreen v-else-if="workspace.current" :recent="workspace.current.recent" />
  </div>
  <NewProjectDialog v-if="dialogs.current === 'new-project'" />
  <OpenProjectDialog v-else-if="dialogs.current === 'open-project'" />
  <ExportDialog v-else-if="dialogs.current === 'export' && corpora.current" :corpus="corpora.current" />
  <InventoryDialog v-else-if="dialogs.current === 'inventory' && corpora.current" :corpus-id="corpora.current.id" />
  <BackupsDialog v-else-if="dialogs.current === 'backups'" :path="backups.path" />
  <HelpDialog v-else-if="dialogs.current === 'help'" />
  <KeysDialog v-else-if="dialogs.current === 'keys'" />
  <CommandPalette v-else-if="dialogs.current === 'palette'" />
  <ImportDialog
    v-else-if="intake.files.length && workspace.project"
    :key="intake.files[0].path"
    :files="intake.files"
  />
  <DropTarget />
  <NoticeToast />
</template>
