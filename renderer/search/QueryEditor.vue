<script setup lang="ts">
import { computed } from 'vue';
import type { QueryFault } from '../../app/api/search.ts';
import { text } from '../strings/search.ts';

const { fault } = defineProps<{ fault: QueryFault | null; hint: string; describedBy: string }>();
const query = defineModel<string>({ required: true });

const pieces = computed(() => {
  const { start, end } = fault ?? { start: 0, end: 0 };
  return [query.value.slice(0, start), query.value.slice(start, end), `${query.value.slice(end)}\n`];
});
</script>

<template>
  <!-- The copy underneath carries the mark, and gives the field its height. -->
  <div class="editor">
    <div class="copy" aria-hidden="true">
      <span v-text="pieces[0]" />
      <mark v-if="fault" v-text="pieces[1]" />
      <span v-text="pieces[2]" />
    </div>
    <textarea
      v-model="query"
      :aria-label="text.query"
      :aria-invalid="fault !== null"
      :aria-describedby="fault ? describedBy : undefined"
      :placeholder="hint"
      spellcheck="false"
      autocapitalize="off"
    />
  </div>
</template>

<style scoped>
.editor {
  display: grid;
  flex: none;
  grid-template-columns: minmax(0, 1fr);
  min-height: 112px;
  border: 1px solid var(--line-strong);
  border-radius: var(--radius);
  background: var(--raised);
}

.copy,
textarea {
  grid-area: 1 / 1;
  padding: 8px 10px;
  border: 0;
  border-radius: var(--radius);
  font:
    12.5px / 1.55 ui-monospace,
    Menlo,
    Consolas,
    monospace;
  overflow-wrap: anywhere;
  white-space: pre-wrap;
}

textarea {
  position: relative;
  overflow: hidden;
  outline-offset: -1px;
  background: none;
  resize: none;
}

textarea::placeholder {
  color: var(--ink-soft);
}

.copy,
mark {
  color: transparent;
}

mark {
  margin: 0 -2px;
  padding: 0 2px;
  border-bottom: 2px solid var(--danger);
  background: var(--danger-wash);
}

mark:empty {
  margin: 0 -8px 0 0;
  padding: 0 4px;
}
</style>
