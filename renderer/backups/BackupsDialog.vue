<script setup lang="ts">
import { computed, shallowRef } from 'vue';
import type { Backup } from '../../app/api/project.ts';
import ModalDialog from '../controls/ModalDialog.vue';
import { api } from '../host/connection.ts';
import { baseName, stem } from '../host/paths.ts';
import { useSentence } from '../review/sentence.ts';
import { useAttempt } from '../state/attempt.ts';
import { useDialogs } from '../state/dialogs.ts';
import { useNotices } from '../state/notices.ts';
import { useQuery } from '../state/query.ts';
import { useWorkspace } from '../state/workspace.ts';
import { text } from '../strings/backups.ts';

const { path } = defineProps<{ path: string }>();
const backingUp = useAttempt();
const dialogs = useDialogs();
const notices = useNotices();
const sentence = useSentence();
const workspace = useWorkspace();

// A rescue that ends while the dialog is open changes the warnings.
const { result, refresh } = useQuery(
  () => workspace.warnings,
  () => api.listBackups({ path }),
);
const name = shallowRef<string | null>(null);
const chosen = computed(() => result.value?.backups.find((backup) => backup.name === name.value));
const canBackUp = computed(() => workspace.project?.path === path && !workspace.cannotSave);

const backUp = (): Promise<void> => backingUp.run(() => api.backUp({}).then(refresh));

async function restore(backup: Backup): Promise<void> {
  await sentence.inTurn(async () => undefined); // Edits that are on their way belong to the file that is set aside.
  await workspace.restore(path, backup.name);
  dialogs.close();
  notices.tell(text.restored(text.when(backup.time)));
}
</script>

<template>
  <ModalDialog
    :title="text.title(stem(baseName(path)))"
    :width="560"
    :submit="text.restore"
    :disabled="!chosen"
    :action="() => chosen && restore(chosen)"
    @close="dialogs.close"
  >
    <template v-if="result">
      <fieldset v-if="result.backups.length">
        <legend class="spoken">{{ text.list }}</legend>
        <label v-for="backup in result.backups" :key="backup.name" class="list-button">
          <input v-model="name" type="radio" name="backup" :value="backup.name" />
          <span class="when figure">{{ text.when(backup.time) }}</span>
          <span class="grow soft">{{ text.reasons[backup.reason] }}</span>
          <span class="figure soft">{{ text.size(backup.bytes) }}</span>
        </label>
      </fieldset>
      <p v-else class="callout">{{ text.none }}</p>
      <p v-if="result.backups.length">{{ text.reassurance }}</p>
      <p class="folder soft small">{{ text.folder(result.folder) }}</p>
    </template>
    <p v-if="backingUp.error" class="callout error" role="alert">{{ backingUp.error }}</p>
    <template #aside>
      <button v-if="canBackUp" type="button" class="button" :disabled="backingUp.busy" @click="backUp">
        {{ text.backUp }}
      </button>
    </template>
  </ModalDialog>
</template>

<style scoped>
fieldset {
  margin-inline: -8px;
}

label {
  height: 30px;
  cursor: pointer;
}

label:hover {
  background: var(--hover);
}

label:has(:checked) {
  background: var(--accent-wash);
}

.when {
  min-width: 190px;
  font-weight: 500;
}

.folder {
  overflow-wrap: anywhere;
}
</style>
