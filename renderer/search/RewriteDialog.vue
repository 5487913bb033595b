<script setup lang="ts">
import { computed, reactive, ref } from 'vue';
import type { RewritePreview, RewriteReport } from '../../app/api/search.ts';
import ModalDialog from '../controls/ModalDialog.vue';
import PageTurner from '../controls/PageTurner.vue';
import { PAGE } from '../controls/paging.ts';
import { api } from '../host/connection.ts';
import { useQuery } from '../state/query.ts';
import { useSaving } from '../state/saving.ts';
import { text } from '../strings/search.ts';
import RewriteItem from './RewriteItem.vue';

const { preview } = defineProps<{ preview: RewritePreview }>();
const emit = defineEmits<{ close: []; done: [report: RewriteReport] }>();
const saving = useSaving();
const offset = ref(0);
const leftOut = reactive(new Set<number>());
const kept = computed(() => preview.changing - leftOut.size);
const { result: rewrites } = useQuery(
  () => ({ previewId: preview.previewId, offset: offset.value, limit: PAGE }),
  api.listRewrites,
);

async function apply(): Promise<void> {
  saving.pending++;
  const applying = api.applyRewrite({ previewId: preview.previewId, leftOut: [...leftOut] });
  emit('done', await applying.finally(() => saving.pending--));
}
</script>

<template>
  <ModalDialog
    :title="text.rewriteTitle"
    :width="1120"
    :submit="text.rewriteSubmit(kept)"
    :action="apply"
    :disabled="kept === 0"
    @close="emit('close')"
  >
    <p>{{ text.previewed(preview) }}</p>
    <ol v-if="preview.changing + preview.refused > 0" :key="offset">
      <RewriteItem
        v-for="rewrite in rewrites"
        :key="rewrite.number"
        :rewrite="rewrite"
        :kept="rewrite.refusal === null && !leftOut.has(rewrite.number)"
        @toggle="leftOut.delete(rewrite.number) || leftOut.add(rewrite.number)"
      />
    </ol>
    <template #aside>
      <PageTurner :offset="offset" :total="preview.changing + preview.refused" @turn="offset = $event" />
    </template>
  </ModalDialog>
</template>

<style scoped>
ol {
  height: 62vh;
  margin-bottom: calc(-1 * var(--gutter));
  overflow-y: auto;
}
</style>
