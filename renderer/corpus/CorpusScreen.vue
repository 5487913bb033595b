<script setup lang="ts">
import { Download, Ellipsis, Upload } from '@lucide/vue';
import { computed, ref } from 'vue';
import type { CorpusSummary } from '../../app/api/views.ts';
import ActionMenu from '../controls/ActionMenu.vue';
import ConfirmDialog from '../controls/ConfirmDialog.vue';
import { api } from '../host/connection.ts';
import { switchStructure } from '../review/structure.ts';
import { useCommands } from '../shell/commands.ts';
import { text } from '../strings/corpus.ts';
import { text as phrases } from '../strings/phrases.ts';
import { text as shell } from '../strings/shell.ts';
import CorpusStatistics from './CorpusStatistics.vue';
import FilterBar from './FilterBar.vue';
import InducePanel from './InducePanel.vue';
import RenameDialog from './RenameDialog.vue';
import RolesDialog from './RolesDialog.vue';
import SentenceList from './SentenceList.vue';

const { corpus } = defineProps<{ corpus: CorpusSummary }>();
const commands = useCommands();
const dialog = ref<'rename' | 'delete' | 'roles' | null>(null);
const menu = computed(() => [
  [
    ...(corpus.structure === 'phrases'
      ? []
      : [{ title: shell.commands.inventory, run: () => commands.run('inventory') }]),
    {
      title: phrases.switchTo[corpus.structure === 'phrases' ? 'dependencies' : 'phrases'],
      run: () => switchStructure(corpus),
    },
  ],
  (['rename', 'delete'] as const).map((name) => ({ title: text[name], run: () => (dialog.value = name) })),
]);
</script>

<template>
  <div class="screen">
    <div class="screen-header row">
      <h1 class="clipped">{{ corpus.name }}</h1>
      <span v-if="corpus.language" class="chip">{{ corpus.language }}</span>
      <span class="grow clipped soft small" :title="corpus.remark">{{ corpus.remark }}</span>
      <button class="button" @click="commands.run('import')"><Download />{{ text.import }}</button>
      <button class="button" @click="commands.run('export')"><Upload />{{ text.export }}</button>
      <ActionMenu :groups="menu" align="end">
        <button class="button quiet icon" :title="text.more"><Ellipsis /></button>
      </ActionMenu>
    </div>
    <div class="screen-columns">
      <div class="screen">
        <InducePanel :corpus="corpus" />
        <FilterBar />
        <SentenceList :corpus="corpus" />
      </div>
      <CorpusStatistics :corpus="corpus" @assign="dialog = 'roles'" />
    </div>
    <RenameDialog v-if="dialog === 'rename'" :corpus="corpus" @close="dialog = null" />
    <RolesDialog v-else-if="dialog === 'roles'" :corpus="corpus" @close="dialog = null" />
    <ConfirmDialog
      v-else-if="dialog === 'delete'"
      :title="text.deleteTitle(corpus.name)"
      :warning="text.deleteWarning(corpus.sentences, corpus.statuses.edited + corpus.statuses.accepted)"
      :submit="text.deleteSubmit"
      :action="() => api.deleteCorpus({ corpusId: corpus.id })"
      @close="dialog = null"
    />
  </div>
</template>

<style scoped>
.screen-columns {
  grid-template-columns: minmax(0, 1fr) 236px;
}
</style>
