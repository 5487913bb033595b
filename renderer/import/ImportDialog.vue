<script setup lang="ts">
import { refDebounced } from '@vueuse/core';
import { computed, ref, shallowRef, watch } from 'vue';
import type { InputFile, ReadOptions } from '../../app/api/requests.ts';
import type { ImportPreview } from '../../app/api/views.ts';
import { structureOf, TREE_USES, type TreeUse } from '../../app/treebank/analysis.ts';
import { DEFAULT_HEAD_RULES } from '../../app/treebank/phrases/default-rules.ts';
import { PHRASE_FORMATS } from '../../app/treebank/phrases/tree.ts';
import ChoiceCards from '../controls/ChoiceCards.vue';
import JobProgress from '../controls/JobProgress.vue';
import ModalDialog from '../controls/ModalDialog.vue';
import NameFields from '../corpus/NameFields.vue';
import { api } from '../host/connection.ts';
import { stem } from '../host/paths.ts';
import { useCorpora } from '../state/corpora.ts';
import { useJobs } from '../state/jobs.ts';
import { messageOf, useNotices } from '../state/notices.ts';
import { usePlace } from '../state/place.ts';
import { text } from '../strings/import.ts';
import ColumnMapping from './ColumnMapping.vue';
import HeadRules from './HeadRules.vue';
import ImportFindings from './ImportFindings.vue';
import { useIntake } from './intake.ts';
import ReadingOptions from './ReadingOptions.vue';

const { files } = defineProps<{ files: InputFile[] }>();
const corpora = useCorpora();
const intake = useIntake();
const jobs = useJobs();
const notices = useNotices();
const place = usePlace();

const name = ref(stem(files[0].name));
const language = ref('');
const chosen = ref<ReadOptions>({});
const trees = ref<TreeUse | null>(null);
const skipUnreadable = ref(false);
const preview = shallowRef<ImportPreview | null>(null);
const previewError = ref<string | null>(null);
const reading = ref(true);

const isText = computed(() => preview.value?.files.some(({ format }) => format === 'text') ?? false);
const splitLanguage = refDebounced(
  computed(() => (isText.value && language.value.trim()) || undefined),
  400,
);
const hasPhrases = computed(() =>
  PHRASE_FORMATS.some((name) => preview.value?.files.some(({ format }) => format === name)),
);
const headRules = ref(DEFAULT_HEAD_RULES);
const settledRules = refDebounced(headRules, 400);
const options = computed(() => ({ ...chosen.value, language: splitLanguage.value, headRules: settledRules.value }));

watch(
  options,
  async (current) => {
    reading.value = true;
    const answer = await api.previewImport({ files, options: current }).catch(messageOf);
    if (current !== options.value) return;
    [preview.value, previewError.value] = typeof answer === 'string' ? [preview.value, answer] : [answer, null];
    reading.value = false;
  },
  { immediate: true },
);

const existing = computed(() => corpora.all.find((corpus) => corpus.name === name.value.trim()));
const phraseNotice = computed(() => {
  const first = preview.value?.sample.at(0);
  if (!first || structureOf(first) !== 'phrases') return null;
  return existing.value?.structure === 'dependencies' ? text.phrasesIntoArcs : text.foundPhrases;
});

const job = computed(() => jobs.all.find(({ kind }) => kind === 'import'));
const treeUses = TREE_USES.map((value) => ({ value, ...text.treeUses[value] }));
const ready = computed(() => {
  const found = preview.value;
  if (!found?.sentences || previewError.value || reading.value || !name.value.trim()) return false;
  if (headRules.value !== settledRules.value) return false;
  return (found.trees === 0 || trees.value !== null) && (found.errorCount === 0 || skipUnreadable.value);
});

async function submit(): Promise<void> {
  const report = await api.importFiles({
    files,
    options: options.value,
    corpus: name.value,
    language: language.value.trim(),
    trees: (preview.value?.trees && trees.value) || 'ignore',
    skipUnreadable: skipUnreadable.value,
  });
  await corpora.refresh();
  place.go({ corpusId: report.corpusId, screen: 'corpus' });
  notices.tell(text.done(report.sentences, report.errorCount));
  intake.clear();
}

function cancel(): void {
  if (job.value) void api.stopJob({ jobId: job.value.id });
  intake.clear();
}
</script>

<template>
  <ModalDialog
    :title="text.title(files.map((file) => file.name))"
    :width="960"
    :submit="text.submit"
    :disabled="!ready"
    :action="submit"
    @close="cancel"
  >
    <div class="columns">
      <div class="stack">
        <NameFields v-model:name="name" v-model:language="language" :known="corpora.all.map((corpus) => corpus.name)" />
        <p v-if="existing" class="callout warning">
          {{ text.addsToCorpus }}
        </p>
        <ReadingOptions v-model="chosen" :found="preview?.files ?? []" :is-text="isText" />
        <ChoiceCards v-if="preview?.trees" v-model="trees" :legend="text.question" :choices="treeUses" />
      </div>
      <div class="findings stack" :aria-busy="reading">
        <ColumnMapping
          v-if="preview?.columns"
          v-model="chosen"
          :found="preview.columns"
          :markers="preview.files.some(({ format }) => format === 'toolbox')"
        />
        <p v-if="phraseNotice" class="callout">{{ phraseNotice }}</p>
        <HeadRules v-if="hasPhrases" v-model="headRules" />
        <p v-if="previewError" class="callout error" role="alert">{{ previewError }}</p>
        <ImportFindings v-else-if="preview" :preview="preview" />
        <p v-else class="soft">{{ text.reading }}</p>
      </div>
    </div>
    <template #aside>
      <JobProgress v-if="job" :job="job" />
      <label v-else-if="preview?.errorCount && preview.sentences" class="row">
        <input v-model="skipUnreadable" type="checkbox" />{{ text.skipUnreadable(preview.errorCount) }}
      </label>
      <span v-else-if="preview?.trees && !trees" class="soft">{{ text.unanswered }}</span>
    </template>
  </ModalDialog>
</template>

<style scoped>
.columns {
  display: grid;
  grid-template-columns: 360px minmax(0, 1fr);
  gap: 24px;
  min-height: 360px;
}

.stack {
  gap: 14px;
}

.findings {
  padding-left: 24px;
  border-left: 1px solid var(--line);
}

.findings[aria-busy='true'] {
  opacity: 0.55;
  transition: opacity 0.2s 0.2s;
}
</style>
