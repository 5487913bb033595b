<script setup lang="ts">
import { computed } from 'vue';
import type { ScoreReport, Subject } from '../../app/api/views.ts';
import { text } from '../strings/results.ts';

const { report, subject } = defineProps<{ report: ScoreReport; subject: Subject }>();
const withTraining = defineModel<boolean>({ required: true });

/** What makes a score look better than it would on new sentences. */
const warnings = computed(() =>
  report.sides.flatMap(({ exposure: { training, selection, corrected, unknown } }, side) => [
    ...(training ? [text.trainedOn(side, training)] : []),
    ...(selection ? [text.selectedBy(side, selection)] : []),
    ...(corrected ? [text.correctedIn(side, corrected)] : []),
    ...(unknown ? [text.unknownTraining(side)] : []),
  ]),
);
const notes = computed(() =>
  report.sides.flatMap(({ exposure, scores: { errors = 0, skipped = 0 } }, side) => [
    ...(exposure.text ? [text.readAsText(side, exposure.text)] : []),
    ...(errors + skipped ? [text.unscored(side, errors + skipped)] : []),
  ]),
);
const trained = computed(() => report.leftOut + Math.max(...report.sides.map(({ exposure }) => exposure.training)));
</script>

<template>
  <div class="stack" role="note">
    <p>
      {{ text.measuredOn(subject.against, report.sides[0].scores.sentences, report.sides[0].scores.words) }}
      <span class="soft">{{ notes.join(' ') }}</span>
    </p>
    <p v-if="warnings.length" class="callout warning small">{{ warnings.join(' ') }}</p>
    <label v-if="trained" class="row"
      ><input v-model="withTraining" type="checkbox" />{{ text.withTraining(report.leftOut) }}</label
    >
  </div>
</template>
