<script setup lang="ts">
import { computed } from 'vue';
import { DEFAULT_QUEUE_ORDER } from '../../app/api/requests.ts';
import type { CorpusSummary } from '../../app/api/views.ts';
import EmptyState from '../controls/EmptyState.vue';
import JobProgress from '../controls/JobProgress.vue';
import { api } from '../host/connection.ts';
import { useDialogs } from '../state/dialogs.ts';
import { useJobs } from '../state/jobs.ts';
import { useNotices } from '../state/notices.ts';
import { text } from '../strings/review.ts';
import { text as shell } from '../strings/shell.ts';
import { useQueue } from './queue.ts';
import { useSentence } from './sentence.ts';

const { corpus } = defineProps<{ corpus: CorpusSummary }>();
const dialogs = useDialogs();
const jobs = useJobs();
const queue = useQueue();
const sentence = useSentence();

const seeksErrors = computed(() => queue.order === 'errors');
const canCheck = computed(() => seeksErrors.value && corpus.structure === 'phrases' && corpus.activeRunId !== null);
const checking = computed(() => jobs.all.find(({ kind, corpusId }) => kind === 'check' && corpusId === corpus.id));
const unfinished = computed(() => corpus.sentences - corpus.statuses.accepted - corpus.statuses.trusted);

const help = computed(() => {
  if (queue.skipped.length) return text.skippedHelp(queue.skipped.length);
  if (!seeksErrors.value) return text.doneHelp;
  if (corpus.activeRunId === null) return text.errorsNeedModel;
  return canCheck.value ? text.checkHelp : text.noErrorsHelp;
});

async function check(): Promise<void> {
  await api.checkPhraseTrees({ corpusId: corpus.id });
  if (!seeksErrors.value || sentence.view) return; // She has moved on meanwhile.
  await queue.restart('errors');
  if (!sentence.view) useNotices().tell(text.noErrorsHelp);
}
</script>

<template>
  <EmptyState :title="seeksErrors ? text.noErrorsTitle : text.doneTitle" :help="help">
    <JobProgress v-if="checking" :job="checking" />
    <template v-else>
      <button v-if="queue.skipped.length" class="button" @click="queue.restart(queue.order)">{{ text.revisit }}</button>
      <button v-else-if="!seeksErrors" class="button" @click="queue.restart('errors')">{{ text.orders.errors }}</button>
      <button v-if="seeksErrors && unfinished" class="button" @click="queue.restart(DEFAULT_QUEUE_ORDER)">
        {{ text.toUnfinished }}
      </button>
      <button v-if="canCheck" class="button primary" @click="check">{{ text.check }}</button>
      <button v-else class="button primary" @click="dialogs.open('export')">{{ shell.commands.export }}</button>
    </template>
  </EmptyState>
</template>
