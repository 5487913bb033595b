<script setup lang="ts">
import { storeToRefs } from 'pinia';
import { computed, onMounted, ref, useTemplateRef, watch } from 'vue';
import type { InputFile, Requests } from '../../app/api/requests.ts';
import type { CorpusSummary, MethodDescription, RunSummary } from '../../app/api/views.ts';
import { api, host } from '../host/connection.ts';
import { useJudging } from '../judge/state.ts';
import { useAttempt } from '../state/attempt.ts';
import { useCorpora } from '../state/corpora.ts';
import { text } from '../strings/runs.ts';
import { useRunDraft } from './draft.ts';
import { DEFAULT_SEED, RECOMMENDED_METHOD } from './induction.ts';
import MethodCards from './MethodCards.vue';
import NegativesField from './NegativesField.vue';
import SettingField from './SettingField.vue';

/** The families of methods that have nothing to give to such a corpus. */
const UNFIT = { dependencies: ['constituency'], phrases: ['dependency', 'tagging'] };

const { corpus, methods, runs } = defineProps<{
  corpus: CorpusSummary;
  methods: MethodDescription[];
  runs: RunSummary[];
  methodTitle: (method: string) => string;
}>();
const emit = defineEmits<{ started: [runId: number] }>();
const attempt = useAttempt();
const corpora = useCorpora();
const judging = useJudging();

const advanced = ref(false);
const { methodId } = storeToRefs(useRunDraft());
const settings = ref<Record<string, string[]>>({});
const seed = ref(DEFAULT_SEED);
const useTraining = ref(true);
const useSelection = ref(true);
const dictionary = ref<InputFile>();
const negatives = ref<Requests['startRun']['negatives']>();
// Only where most of the text would be left to learn from.
const withholdReference = ref(2 * corpus.referenceTrees <= corpus.sentences);
const startFrom = ref<Requests['startRun']['startFrom']>(null);

const offered = computed(() => methods.filter(({ family }) => !UNFIT[corpus.structure].includes(family)));
const method = computed(() => methods.find(({ id }) => id === methodId.value));
// The recommended method's settings are those of a dependency parser.
const fields = computed(() =>
  methodId.value === RECOMMENDED_METHOD && corpus.structure === 'phrases' ? [] : (method.value?.settings ?? []),
);
const takesDictionary = computed(() => method.value?.settings.some(({ key }) => key === 'dictionary-count'));
const takesNegatives = computed(() => method.value?.settings.some(({ key }) => key === 'samples'));
// Phrase grammars and judges always start afresh.
const takesStart = computed(() => corpus.structure === 'dependencies' && method.value?.family !== 'judging');
const trainingTrees = computed(() => corpus.trainingTrees - judging.excluded.trainingTrees);
const selectionTrees = computed(() => corpus.selectionTrees - judging.excluded.selectionTrees);
const canWithhold = computed(() => corpus.referenceTrees > 0 && corpus.referenceTrees < corpus.sentences);
const earlierRuns = computed(() => runs.filter((run) => run.hasModel && !run.judges));
const otherCorpora = computed(() =>
  corpora.all.filter(
    (other) => other.id !== corpus.id && other.structure === corpus.structure && other.trainingTrees > 0,
  ),
);
const given = computed(() => Object.entries(settings.value).filter(([, values]) => values.length > 0));
const combinations = computed(() =>
  given.value.reduce((product, [key, values]) => product * countTrials(key, values), 1),
);

const list = useTemplateRef('list');
onMounted(() => list.value?.querySelector('label:has(:checked)')?.scrollIntoView({ block: 'center' }));

watch(methodId, () => {
  settings.value = {};
  attempt.error = null;
});

function countTrials(key: string, values: string[]): number {
  return key === 'restarts' ? values.reduce((sum, value) => sum + (Number(value) || 1), 0) : new Set(values).size;
}

async function chooseDictionary(): Promise<void> {
  dictionary.value = (await host.chooseFiles()).at(0) ?? dictionary.value;
}

async function start(): Promise<void> {
  const run = await api.startRun({
    corpusId: corpus.id,
    method: methodId.value,
    settings: Object.fromEntries(given.value),
    seed: seed.value,
    useTraining: useTraining.value,
    useSelection: useSelection.value,
    withholdReference: canWithhold.value && withholdReference.value,
    dictionary: takesDictionary.value ? dictionary.value : undefined,
    negatives: takesNegatives.value ? negatives.value : undefined,
    startFrom: takesStart.value ? startFrom.value : null,
  });
  emit('started', run.id);
}
</script>

<template>
  <form :aria-label="text.newRun" @submit.prevent="attempt.run(start)">
    <div class="heading row">
      <h2 class="grow">{{ text.method }}</h2>
      <button type="button" class="link" @click="advanced = !advanced">
        {{ advanced ? text.allMethods : text.advanced(given.length) }}
      </button>
    </div>
    <div ref="list" class="fields stack">
      <MethodCards v-model="methodId" :methods="advanced && method ? [method] : offered" />
      <div v-if="method" v-show="advanced" class="settings stack">
        <p v-if="fields.length" class="soft small">{{ text.sweepHelp }}</p>
        <SettingField
          v-for="setting in fields"
          :key="`${method.id} ${setting.key}`"
          :setting="setting"
          @change="settings[setting.key] = $event"
        />
        <label class="field">
          <span>{{ text.seed }}</span>
          <input v-model="seed" class="input" type="number" min="0" step="1" required />
          <span class="soft small">{{ text.seedHelp }}</span>
        </label>
      </div>
    </div>
    <div class="launch stack">
      <label v-if="trainingTrees" class="row"
        ><input v-model="useTraining" type="checkbox" />{{ text.useTraining(trainingTrees) }}</label
      >
      <label v-if="selectionTrees" class="row"
        ><input v-model="useSelection" type="checkbox" />{{ text.useSelection(selectionTrees) }}</label
      >
      <label v-if="canWithhold" class="row" :title="text.withholdHelp"
        ><input v-model="withholdReference" type="checkbox" />{{ text.withhold(corpus.referenceTrees) }}</label
      >
      <div v-if="takesDictionary" class="row" :title="text.dictionaryHelp">
        <button type="button" class="button" @click="attempt.run(chooseDictionary)">{{ text.chooseDictionary }}</button>
        <span class="grow soft clipped">{{ dictionary?.name ?? text.noDictionary }}</span>
        <button v-if="dictionary" type="button" class="link" @click="dictionary = undefined">{{ text.remove }}</button>
      </div>
      <NegativesField v-if="takesNegatives" v-model="negatives" />
      <label v-if="takesStart" class="row">
        {{ text.startFrom }}
        <select v-model="startFrom" class="input grow">
          <option :value="null">{{ text.scratch }}</option>
          <option v-for="run in earlierRuns" :key="run.id" :value="{ runId: run.id }">
            {{ text.runOption(run.id, methodTitle(run.method)) }}
          </option>
          <option v-for="other in otherCorpora" :key="other.name" :value="{ corpusId: other.id }">
            {{ text.corpusOption(other.name, other.trainingTrees) }}
          </option>
        </select>
      </label>
      <p v-if="attempt.error" class="callout error" role="alert">{{ attempt.error }}</p>
      <p
        v-else-if="method?.needs.includes('trees') && !trainingTrees && !(takesStart && startFrom)"
        class="callout warning"
      >
        {{ text.needsTrees }}
      </p>
      <button class="button primary" :disabled="attempt.busy">
        {{ combinations > 1 ? text.sweep(combinations) : text.start }}
      </button>
    </div>
  </form>
</template>

<style scoped>
form {
  display: flex;
  flex-direction: column;
  border-right: 1px solid var(--line);
}

.fields {
  flex: 1;
  gap: 14px;
  padding: 2px var(--gutter) 14px;
  overflow: auto;
  /* A shadow along the lower edge says that there is more. At the end, paper scrolls over it. */
  background:
    linear-gradient(transparent, var(--paper) 50%) bottom / 100% 32px no-repeat local,
    linear-gradient(transparent, var(--line)) bottom / 100% 14px no-repeat;
}

.heading {
  padding: 10px var(--gutter) 4px;
}

.heading > * {
  font-size: var(--text);
  line-height: 24px;
}

.settings {
  gap: 14px;
}

.launch {
  padding: 14px var(--gutter);
  border-top: 1px solid var(--line);
  background: var(--panel);
}
</style>
