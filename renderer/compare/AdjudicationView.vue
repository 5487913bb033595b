<script setup lang="ts">
import { computed } from 'vue';
import EmptyState from '../controls/EmptyState.vue';
import { useSentence } from '../review/sentence.ts';
import { text } from '../strings/compare.ts';
import { useAdjudication } from './adjudication.ts';
import DifferenceView from './DifferenceView.vue';
import { KEYS, perform, useAdjudicationKeys } from './keys.ts';

const adjudication = useAdjudication();
const sentence = useSentence();
const difference = computed(() => adjudication.comparison?.difference);

useAdjudicationKeys();
void adjudication.move('here');
</script>

<template>
  <section class="screen" :aria-label="text.difference" :aria-busy="sentence.busy">
    <DifferenceView v-if="difference" :difference="difference" />
    <EmptyState v-else-if="adjudication.comparison" :title="text.doneTitle" :help="text.doneHelp" />
    <div v-if="adjudication.comparison" class="actions row wrapping">
      <button
        v-for="(key, action) in KEYS"
        :key="action"
        class="button"
        :class="{ quiet: action !== 'mine' && action !== 'theirs' }"
        :disabled="!difference && action !== 'undo'"
        @click="perform(action, $event.shiftKey)"
      >
        {{ text.actions[action] }}<kbd aria-hidden="true">{{ key.toUpperCase() }}</kbd>
      </button>
      <span class="grow" />
      <span class="soft small">{{ text.wholeSentence }}</span>
      <p class="soft small" role="status">{{ text.progress(adjudication.comparison) }}</p>
    </div>
  </section>
</template>

<style scoped>
.actions {
  flex: none;
  gap: 8px;
  padding: 10px var(--gutter);
  border-top: 1px solid var(--line);
}

p {
  width: 100%;
}
</style>
