<script setup lang="ts">
import { computed, ref, watch } from 'vue';
import { WRITE_FORMATS, type Requests } from '../../app/api/requests.ts';
import type { CorpusSummary } from '../../app/api/views.ts';
import ChoiceCards from '../controls/ChoiceCards.vue';
import JobProgress from '../controls/JobProgress.vue';
import ModalDialog from '../controls/ModalDialog.vue';
import { api, host } from '../host/connection.ts';
import { safeFileName } from '../host/paths.ts';
import { useDialogs } from '../state/dialogs.ts';
import { useJobs } from '../state/jobs.ts';
import { useNotices } from '../state/notices.ts';
import { useQuery } from '../state/query.ts';
import { text } from '../strings/corpus.ts';
import { text as formats } from '../strings/formats.ts';

type Export = Requests['exportCorpus'];
const EXTENSIONS: Record<Export['format'], string> = {
  conllu: 'conllu',
  conllup: 'conllup',
  conllx: 'conll',
  brackets: 'ptb',
  tiger: 'xml',
  negra: 'export',
  tagged: 'txt',
  text: 'txt',
  svg: 'svg',
  latex: 'tex',
};

const { corpus } = defineProps<{ corpus: CorpusSummary }>();
const dialogs = useDialogs();
const jobs = useJobs();
const notices = useNotices();

const scope = ref<Export['scope']>('working');
const chosen = ref<Export['format']>();
const { result: preview } = useQuery(
  () => ({ corpusId: corpus.id, format: chosen.value, scope: scope.value }),
  (request) => api.previewExport(request),
);
const suited = ref<Export['format']>('conllu');
watch(preview, (answer) => (suited.value = answer?.format ?? suited.value));
const format = computed({ get: () => chosen.value ?? suited.value, set: (value) => (chosen.value = value) });
const job = computed(() => jobs.all.find(({ kind }) => kind === 'export'));

const scopes = computed(() => {
  const { accepted, edited } = corpus.statuses;
  const sizes = { working: corpus.sentences, edited: accepted + edited, accepted };
  return (['working', 'edited', 'accepted'] as const).map((value) => ({
    value,
    title: text.scopes[value].title,
    help: text.scopes[value].help(sizes[value]),
  }));
});

const unreviewed = computed(() => {
  if (corpus.activeRunId === null || format.value === 'text') return 0;
  const { untouched, edited } = corpus.statuses;
  return { working: untouched + edited, edited, accepted: 0 }[scope.value];
});

async function write(): Promise<void> {
  const request = { corpusId: corpus.id, format: format.value, scope: scope.value };
  const name = `${safeFileName(corpus.name)}.${preview.value?.extension ?? EXTENSIONS[request.format]}`;
  const result = await host.saveFile(name, (path) => api.exportCorpus({ ...request, path }));
  if (!result) return;
  notices.tell(text.exported(result.sentences));
  dialogs.close();
}
</script>

<template>
  <ModalDialog
    :title="text.exportTitle(corpus.name)"
    :width="480"
    :submit="text.export"
    :disabled="!preview || (scope === 'accepted' && !corpus.statuses.accepted)"
    :action="write"
    @close="dialogs.close"
  >
    <label class="field">
      <span>{{ text.format }}</span>
      <select v-model="format" class="input">
        <option v-for="value in WRITE_FORMATS" :key="value" :value="value">{{ formats.names[value] }}</option>
      </select>
    </label>
    <ChoiceCards v-model="scope" :legend="text.scope" :choices="scopes" />
    <p v-if="unreviewed" class="callout warning">{{ text.unreviewed(unreviewed) }}</p>
    <div aria-live="polite">
      <p v-if="!preview" class="soft">{{ formats.checking }}</p>
      <div v-else-if="preview.losses.length" class="callout warning">
        <h3>{{ formats.cannotHold }}</h3>
        <ul class="losses">
          <li v-for="{ what, sentences } in preview.losses" :key="what">{{ formats.loss(what, sentences) }}</li>
        </ul>
      </div>
      <p v-else class="soft">{{ formats.holdsAll }}</p>
    </div>
    <template #aside><JobProgress v-if="job" :job="job" /></template>
  </ModalDialog>
</template>

<style scoped>
.losses {
  padding-left: 18px;
  list-style: disc;
}
</style>
