<script setup lang="ts">
import type { Requests } from '../../app/api/requests.ts';
import { host } from '../host/connection.ts';
import { useJudging } from '../judge/state.ts';
import { useNotices } from '../state/notices.ts';
import { text } from '../strings/runs.ts';

const negatives = defineModel<Requests['startRun']['negatives']>({ required: true });
const judging = useJudging();
const notices = useNotices();

async function chooseFile(): Promise<void> {
  negatives.value = (await host.chooseFiles()).at(0) ?? negatives.value;
}
</script>

<template>
  <div class="row" :title="text.negativesHelp">
    <label class="row grow">
      {{ text.negatives }}
      <select v-model="negatives" class="input grow">
        <option :value="undefined">{{ text.sampled }}</option>
        <option v-if="judging.excluded.sentences" value="excluded">
          {{ text.excludedNegatives(judging.excluded.sentences) }}
        </option>
        <option v-if="typeof negatives === 'object'" :value="negatives">{{ negatives.name }}</option>
      </select>
    </label>
    <button type="button" class="button" @click="chooseFile().catch(notices.fail)">{{ text.negativesFile }}</button>
  </div>
</template>
