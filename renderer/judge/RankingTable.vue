<script setup lang="ts">
import type { TableCell } from '../../app/api/csv.ts';
import type { JudgedSentence } from '../../app/api/views.ts';
import { textDirection } from '../../app/treebank/sentence.ts';
import CsvButton from '../controls/CsvButton.vue';
import { text } from '../strings/judge.ts';
import { decimal } from '../strings/numbers.ts';

const { ranking } = defineProps<{ ranking: JudgedSentence[] }>();
const selected = defineModel<number>({ required: true });

function tabulate(): TableCell[][] {
  return [Object.keys(text.rankColumns), ...ranking.map((one, index) => [index + 1, one.text, one.score, one.oddness])];
}
</script>

<template>
  <section>
    <div class="row">
      <h2 class="grow">{{ text.ranking }}</h2>
      <CsvButton :name="text.file" :rows="tabulate" />
    </div>
    <table class="table" :aria-label="text.ranking">
      <thead>
        <tr>
          <th v-for="(title, key) in text.rankColumns" :key="key" :class="{ number: key !== 'sentence' }">
            {{ title }}
          </th>
        </tr>
      </thead>
      <tbody class="choosable">
        <tr
          v-for="(one, index) in ranking"
          :key="index"
          :class="{ selected: index === selected }"
          @click="selected = index"
        >
          <td class="number soft small figure">{{ index + 1 }}</td>
          <td>
            <button class="language" :dir="textDirection(one.text)" :aria-current="index === selected">
              {{ one.text }}
            </button>
          </td>
          <td class="number figure">{{ decimal(one.score) }}</td>
          <td class="number figure">{{ decimal(one.oddness) }}</td>
        </tr>
      </tbody>
    </table>
    <p class="soft small">{{ text.rankHelp }}</p>
  </section>
</template>

<style scoped>
h2 {
  font-size: var(--text);
}

.table .number {
  width: 0;
  text-align: end;
}

.language {
  width: 100%;
  padding-block: 4px;
  font-family: var(--font-language);
  font-size: var(--text-large);
  overflow-wrap: anywhere;
}

p {
  margin-top: 6px;
}
</style>
