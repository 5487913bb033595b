<script setup lang="ts">
import { computed, onMounted, useTemplateRef, watch } from 'vue';
import type { SentenceView } from '../../../app/api/views.ts';
import { FIELDS, FIELDS_OF, rowsOf, type Field, type Row } from '../../../app/treebank/rows.ts';
import { BLANK } from '../../../app/treebank/sentence.ts';
import { text } from '../../strings/editing.ts';
import { useCursor } from '../cursor.ts';
import { useProblems } from '../problems.ts';
import { useSentence } from '../sentence.ts';
import { focusTree, useWorkbench } from '../workbench.ts';
import TableCell from './TableCell.vue';

const PINS: Partial<Record<Field, 'tag' | 'head' | 'label'>> = { upos: 'tag', head: 'head', deprel: 'label' };

const { view } = defineProps<{ view: SentenceView }>();
const cursor = useCursor();
const problems = useProblems();
const sentence = useSentence();
const workbench = useWorkbench();
const body = useTemplateRef('body');
/** Among phrases, heads are only derived. */
const fields = computed(() =>
  FIELDS.filter((field) => view.analysis.structure === 'dependencies' || !['head', 'deprel', 'deps'].includes(field)),
);
const rows = computed(() => rowsOf(view.analysis.sentence));

function classesOf(row: Row, field: Field): object {
  const pin = PINS[field];
  const [{ pins, phrases }, at] = [view.analysis, Number(row.id) - 1];
  const suggested = row.kind === 'word' && (field === 'xpos' ? phrases?.tags[at] === false : pin && !pins[at][pin]);
  return { language: field === 'form' || field === 'lemma', suggested, soft: suggested || row[field] === BLANK };
}

/** Past the last row, the keys go back to the tree. */
function move(from: number, field: Field, step: 1 | -1): void {
  const cells = [...(body.value?.querySelectorAll<HTMLInputElement>(`[data-field=${field}]`) ?? [])];
  const next = cells[cells.findIndex(({ dataset }) => dataset.row === rows.value[from].id) + step];
  if (!next) return focusTree();
  next.focus();
  next.select();
}

function follow(): void {
  body.value?.querySelector('.selected')?.scrollIntoView({ block: 'nearest' });
}
watch([() => cursor.word, () => view.id], follow, { flush: 'post' });
onMounted(follow);
</script>

<template>
  <div class="pane">
    <table class="table" :aria-label="text.panes.table">
      <thead>
        <tr>
          <th class="id" scope="col">{{ text.id }}</th>
          <th v-for="field in fields" :key="field" :class="field" scope="col">{{ field.toUpperCase() }}</th>
        </tr>
      </thead>
      <tbody ref="body">
        <tr
          v-for="(row, index) in rows"
          :key="row.id"
          :class="[row.kind, { selected: row.id === String(cursor.word) }]"
          @focusin="row.kind === 'word' && cursor.select(Number(row.id))"
        >
          <th scope="row" :class="problems.severity(Number(row.id))">
            <button class="figure" :title="text.rowTitle(row)" @click="workbench.openRow(row.id)">{{ row.id }}</button>
          </th>
          <td v-for="field in fields" :key="field">
            <TableCell
              v-if="FIELDS_OF[row.kind].includes(field)"
              :class="classesOf(row, field)"
              :value="row[field]"
              :save="(typed) => sentence.edit({ kind: 'fields', row: row.id, values: { [field]: typed } })"
              :dir="field === 'form' || field === 'lemma' ? 'auto' : 'ltr'"
              :data-field="field"
              :data-row="row.id"
              :aria-label="text.cell(field, row.id)"
              @move="(step) => move(index, field, step)"
            />
          </td>
        </tr>
      </tbody>
    </table>
  </div>
</template>

<style scoped>
.pane {
  overflow: auto;
}

table {
  table-layout: fixed;
  font-size: 12px;
}

thead th {
  position: sticky;
  top: 0;
  height: 26px;
  padding: 0 6px;
  background: var(--panel);
  box-shadow: 0 1px var(--line);
}

tr {
  scroll-margin-top: 28px;
}

tbody td,
tbody th {
  height: 26px;
  padding: 0;
}

thead .id,
tbody button {
  width: 68px;
  padding-left: var(--gutter);
}

tbody button {
  height: 25px;
}

tbody button:hover {
  color: var(--accent);
}

.form,
.lemma {
  width: 9.5%;
}

.head {
  width: 50px;
}

.upos {
  width: 68px;
}

.xpos,
.deprel {
  width: 8.5%;
}

.feats {
  width: 22%;
}

.deps {
  width: 12%;
}

.selected {
  background: var(--accent-wash);
}

.suggested,
.node input {
  font-style: italic;
}

.warning {
  box-shadow: inset 3px 0 var(--doubt-line);
}

.error {
  box-shadow: inset 3px 0 var(--danger);
}
</style>
