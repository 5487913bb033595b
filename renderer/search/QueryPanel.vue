<script setup lang="ts">
import { ChevronDown } from '@lucide/vue';
import { computed, useId } from 'vue';
import ActionMenu from '../controls/ActionMenu.vue';
import SegmentedChoice from '../controls/SegmentedChoice.vue';
import { EXAMPLES, text } from '../strings/search.ts';
import { text as shell } from '../strings/shell.ts';
import GroupTable from './GroupTable.vue';
import PhraseForm from './PhraseForm.vue';
import QueryEditor from './QueryEditor.vue';
import { useSearch } from './search.ts';
import SimpleForm from './SimpleForm.vue';

defineProps<{ corpusId: number }>();
const emit = defineEmits<{ rewrite: [] }>();
const search = useSearch();
const faultId = useId();
const fault = computed(() => search.check.fault);

const examples = computed(() =>
  EXAMPLES[search.structure].map(({ title, query, by }) => ({ title, run: () => search.runQuery({ query, by }) })),
);
</script>

<template>
  <div class="panel stack">
    <div class="row">
      <SegmentedChoice v-model="search.mode" :label="text.mode" :choices="text.modes" />
      <span class="grow" />
      <ActionMenu :groups="[examples]" align="end">
        <button class="button quiet">{{ text.examples }}<ChevronDown /></button>
      </ActionMenu>
    </div>
    <form
      class="stack"
      @submit.prevent="search.run"
      @keydown.ctrl.enter.prevent="search.run"
      @keydown.meta.enter.prevent="search.run"
    >
      <component
        :is="search.structure === 'phrases' ? PhraseForm : SimpleForm"
        v-if="search.mode === 'form'"
        :corpus-id="corpusId"
      />
      <QueryEditor
        v-model="search.typed.query"
        :fault="fault?.field === 'query' ? fault : null"
        :hint="text.queryHint[search.structure]"
        :described-by="faultId"
      />
      <label class="row">
        <span class="soft">{{ text.countBy }}</span>
        <input
          v-model="search.typed.by"
          class="input grow"
          :placeholder="text.countByHint[search.structure][search.mode]"
          :aria-invalid="fault?.field === 'by'"
          spellcheck="false"
        />
      </label>
      <div class="row">
        <button class="button primary">
          {{ text.search }}<kbd aria-hidden="true">{{ shell.submitKeys }}</kbd>
        </button>
        <button
          type="button"
          class="button"
          :disabled="!search.check.rewrites"
          :title="search.check.rewrites ? undefined : text.rewriteHelp"
          @click="emit('rewrite')"
        >
          {{ text.rewrite }}
        </button>
      </div>
      <p v-if="fault" :id="faultId" class="callout error" role="alert">
        {{ fault.field === 'by' ? `${text.countBy}: ` : '' }}{{ fault.message }}
      </p>
    </form>
    <GroupTable v-if="search.page?.groupCount" :page="search.page" />
  </div>
</template>

<style scoped>
.panel {
  padding: 12px 16px;
  overflow-y: auto;
  border-right: 1px solid var(--line);
  background: var(--panel);
}

.input[aria-invalid='true'] {
  border-color: var(--danger);
}
</style>
