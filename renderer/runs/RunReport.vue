<script setup lang="ts">
import { Trash2 } from '@lucide/vue';
import { computed, ref } from 'vue';
import type { MethodDescription, RunSummary } from '../../app/api/views.ts';
import ConfirmDialog from '../controls/ConfirmDialog.vue';
import JobProgress from '../controls/JobProgress.vue';
import LineChart from '../controls/LineChart.vue';
import PlotFigure from '../controls/PlotFigure.vue';
import { useFilter } from '../corpus/filter.ts';
import { useEvaluation } from '../evaluate/evaluation.ts';
import { useGrammarRun } from '../grammar/run.ts';
import { api } from '../host/connection.ts';
import { useJudgeDraft } from '../judge/draft.ts';
import { useJobs } from '../state/jobs.ts';
import { useNotices } from '../state/notices.ts';
import { usePlace } from '../state/place.ts';
import { text } from '../strings/runs.ts';
import { text as shell } from '../strings/shell.ts';
import BetterRun from './BetterRun.vue';
import { useRunDetail } from './detail.ts';
import { RECOMMENDED_METHOD } from './induction.ts';
import { curvesOf } from './phases.ts';
import RunCommand from './RunCommand.vue';
import RunInputs from './RunInputs.vue';
import RunLineage from './RunLineage.vue';
import RunState from './RunState.vue';
import SweepReport from './SweepReport.vue';

const LATEST_PHASES = 3;

const { runId, family, method } = defineProps<{
  runId: number;
  active: boolean;
  method: MethodDescription | undefined;
  family: string | undefined;
  learning: boolean;
  runs: RunSummary[];
  methodTitle: (method: string) => string;
}>();
const emit = defineEmits<{ select: [runId: number] }>();
const evaluation = useEvaluation();
const grammar = useGrammarRun();
const { draft } = useJudgeDraft();
const notices = useNotices();
const filter = useFilter();
const jobs = useJobs();
const place = usePlace();

const deleting = ref(false);
const allPhases = ref(false);
const deleted = ref(false);
const run = useRunDetail(() => (deleted.value ? null : runId));
const job = computed(() => jobs.all.find((one) => one.runId === runId));
const phases = computed(() => curvesOf(run.value?.trace ?? []));
const hidden = computed(() => (allPhases.value ? 0 : Math.max(0, phases.value.length - LATEST_PHASES)));

/** When it learns a phrase grammar, the recommended method uses none of its own settings. */
const settings = computed(() => {
  const used = run.value?.settings ?? {};
  const unused =
    method?.id === RECOMMENDED_METHOD && family === 'constituency' && 'splits' in used ? method.settings : [];
  return Object.fromEntries(Object.entries(used).filter(([key]) => !unused.some((setting) => setting.key === key)));
});

async function remove(): Promise<void> {
  deleted.value = true; // From here on there is nothing to ask the core about.
  await api.deleteRun({ runId }).catch((error: unknown) => {
    deleted.value = false;
    throw error;
  });
}

function inspect(screen: 'evaluate' | 'grammar'): void {
  (screen === 'evaluate' ? evaluation : grammar).show(runId);
  place.go({ screen });
}

function tryJudge(): void {
  draft.runId = runId;
  place.go({ screen: 'judge' });
}

function listOddest(): void {
  filter.current = { order: 'oddness' };
  place.go({ screen: 'corpus' });
}
</script>

<template>
  <section v-if="run" class="report stack" :aria-label="text.detail">
    <div class="row">
      <h2 class="clipped">{{ text.runOption(run.id, methodTitle(run.method)) }}</h2>
      <RunState :state="run.state" :active="active" :judges="run.judges" />
      <span class="grow" />
      <template v-if="run.hasModel && run.judges">
        <button class="button" @click="tryJudge">{{ shell.screens.judge }}</button>
        <button v-if="active" class="button primary" @click="listOddest">{{ text.oddest }}</button>
      </template>
      <template v-else-if="run.hasModel">
        <button class="button" @click="inspect('evaluate')">{{ shell.screens.evaluate }}</button>
        <button class="button" @click="inspect('grammar')">{{ shell.screens.grammar }}</button>
      </template>
      <template v-if="!job && !active">
        <button v-if="run.resumable" class="button primary" @click="api.resumeRun({ runId }).catch(notices.fail)">
          {{ text.resume }}
        </button>
        <button v-if="run.hasModel" class="button primary" @click="api.useRun({ runId }).catch(notices.fail)">
          {{ run.judges ? text.useJudge : text.use }}
        </button>
        <button class="button quiet icon" :title="text.delete" @click="deleting = true"><Trash2 /></button>
      </template>
    </div>
    <JobProgress v-if="job" :job="job" />
    <p v-if="run.error" class="callout error">{{ run.error }}</p>
    <p v-if="run.outscored && !active" class="callout warning">{{ text.outscored(run.outscored) }}</p>
    <BetterRun v-if="active && !run.judges" :run="run" :runs="runs" :learning="learning" />
    <p v-if="run.resumable" class="callout">{{ text.resumeHelp(run.storedTrials, run.trials) }}</p>
    <p v-if="run.state === 'done' && !run.hasModel" class="callout">{{ text.modelDropped }}</p>
    <dl class="facts">
      <template v-if="run.state === 'done' && !run.judges">
        <dt>{{ text.score }}</dt>
        <dd v-if="family === 'tagging'" class="soft">{{ text.taggerScore }}</dd>
        <dd v-else-if="run.score">
          <strong class="figure">{{ text.scores(run.score) }}</strong>
          <p class="soft small">{{ text.measuredOn(run.score) }} {{ run.imported ? text.mayHaveSeen : '' }}</p>
        </dd>
        <dd v-else class="soft">{{ text.unscored }}</dd>
      </template>
      <RunInputs :run="run" />
      <RunLineage :run="run" :runs="runs" @select="emit('select', $event)" />
      <dt>{{ text.settings }}</dt>
      <dd class="row wrapping">
        <span v-for="setting in text.settingList({ seed: run.seed, ...settings })" :key="setting" class="chip">{{
          setting
        }}</span>
      </dd>
    </dl>
    <SweepReport v-if="run.candidates.length > 1" :run="run" :family="family" />
    <div v-if="phases.length" class="stack">
      <div class="row">
        <h3>{{ text.curves }}</h3>
        <span class="grow soft small">{{ text.curveHelp(run.judges) }}</span>
        <button v-if="hidden" class="link small" @click="allPhases = true">{{ text.earlierPhases(hidden) }}</button>
      </div>
      <div class="curves">
        <PlotFigure
          v-for="({ name, points }, index) in phases.slice(hidden)"
          :key="index"
          :caption="name"
          :name="text.files.curve"
        >
          <LineChart :points="points" :height="130" :label="text.curve(name)"
        /></PlotFigure>
      </div>
    </div>
    <RunCommand v-if="run.state === 'done'" :run="run" />
  </section>
  <ConfirmDialog
    v-if="deleting"
    :title="text.deleteTitle(runId)"
    :warning="text.deleteWarning"
    :submit="text.delete"
    :action="remove"
    @close="deleting = false"
  />
</template>

<style scoped>
.report {
  gap: 14px;
}

.facts {
  row-gap: 8px;
}

strong {
  font-weight: 600;
}

.curves {
  display: grid;
  grid-template-columns: repeat(auto-fit, minmax(220px, 1fr));
  gap: 12px;
}
</style>
