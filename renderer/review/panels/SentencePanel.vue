<script setup lang="ts">
import { Flag, RotateCcw } from '@lucide/vue';
import { computed, watch } from 'vue';
import { ROLES, type Role } from '../../../app/treebank/analysis.ts';
import { api } from '../../host/connection.ts';
import { useQuery } from '../../state/query.ts';
import { text as editing } from '../../strings/editing.ts';
import { moment } from '../../strings/numbers.ts';
import { text } from '../../strings/review.ts';
import { text as shell } from '../../strings/shell.ts';
import { describeStep } from '../../strings/steps.ts';
import { changeAtOnce } from '../reshaping.ts';
import { useSentence } from '../sentence.ts';
import ReviewPanel from './ReviewPanel.vue';

const sentence = useSentence();
const { result, refreshSoon } = useQuery(() => sentence.view && { sentenceId: sentence.view.id }, api.history);
watch(() => sentence.view?.revision, refreshSoon, { flush: 'post' });
const history = computed(() => result.value?.toSorted((one, other) => other.id - one.id));

/** A sentence that a split or a merge made was never imported. */
const wasImported = computed(
  () => !['split-sentence', 'merge-sentences'].includes(result.value?.at(0)?.edit.kind ?? ''),
);

function restore(stepId: number | null): void {
  void changeAtOnce({ kind: 'restore', stepId });
}

function assign(role: Role): void {
  if (role !== sentence.view?.analysis.role) void sentence.edit({ kind: 'role', role });
}
</script>

<template>
  <ReviewPanel :title="text.thisSentence">
    <template v-if="sentence.view">
      <div class="segments" role="group" :aria-label="text.role">
        <button
          v-for="role in ROLES"
          :key="role"
          :aria-pressed="role === sentence.view.analysis.role"
          :title="shell.roleHelp[role]"
          @click="assign(role)"
        >
          {{ shell.roles[role] }}
        </button>
      </div>
      <p v-if="sentence.view.analysis.note" class="note row" :title="sentence.view.analysis.note">
        <Flag /><bdi class="clipped">{{ sentence.view.analysis.note }}</bdi>
      </p>
      <div v-if="history?.length" class="history">
        <ol :aria-label="text.history">
          <li v-for="{ id, edit, forms, time, undone } in history" :key="id">
            <button class="list-button" :title="editing.restore(describeStep(edit, forms))" @click="restore(id)">
              <span class="grow" :class="{ undone, soft: undone }">{{ describeStep(edit, forms) }}</span>
              <span class="soft small figure">{{ undone ? text.undone : moment(time) }}</span>
              <RotateCcw />
            </button>
          </li>
        </ol>
        <button v-if="wasImported" class="list-button soft" @click="restore(null)">
          <span class="grow">{{ editing.restoreImported }}</span><RotateCcw />
        </button>
      </div>
      <p v-else-if="history" class="history soft">{{ text.noHistory }}</p>
    </template>
  </ReviewPanel>
</template>

<style scoped>
.segments {
  margin-bottom: 4px;
}

.segments button {
  padding: 0;
}

.note {
  color: var(--doubt);
}

.history {
  overflow: auto;
  font-size: 12px;
}

div.history {
  margin-inline: -8px;
}

.list-button {
  gap: 6px;
  min-height: 22px;
  padding-block: 3px;
  line-height: 1.25;
  outline-offset: -2px;
  overflow-wrap: anywhere;
}

.list-button .lucide {
  width: 12px;
  height: 12px;
  color: var(--ink-faint);
}

.list-button:hover .lucide {
  color: var(--accent);
}

.undone {
  text-decoration: line-through;
}
</style>
