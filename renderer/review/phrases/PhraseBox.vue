<script setup lang="ts">
import { computed, ref } from 'vue';
import type { Analysis } from '../../../app/treebank/analysis.ts';
import { bareLabel } from '../../../app/treebank/phrases/labels.ts';
import { partOfSpeech } from '../../../app/treebank/phrases/layer.ts';
import { splitLabel } from '../../../app/treebank/phrases/tree.ts';
import { BLANK } from '../../../app/treebank/sentence.ts';
import { completeOrAdd } from '../../controls/completion.ts';
import { useInventory } from '../../state/inventory.ts';
import { text as phrases } from '../../strings/phrases.ts';
import { text } from '../../strings/review.ts';
import WordBox from '../viewport/WordBox.vue';
import { useSelection, type Box } from './selection.ts';

const { box, typed, analysis } = defineProps<{ box: Box; typed: string; analysis: Analysis }>();
const inventory = useInventory();
const selection = useSelection();
const query = ref(typed);

/** Offered until the corpus has some of its own. */
const USUAL = {
  phrase: ['NP', 'VP', 'PP', 'S', 'SBAR', 'ADJP', 'ADVP'],
  function: ['SBJ', 'PRD', 'TMP', 'LOC'],
  empty: ['NP *', 'NP *T*'],
};

/** What the node has now, and all that is known, with the open sentence's own values. */
const offers = computed((): { own: string[]; known: string[] } => {
  const { item, items } = selection;
  const used = inventory.current?.phrases;
  const usual = (kind: keyof typeof USUAL): string[] =>
    (used?.[kind].length ?? 0) < USUAL[kind].length ? USUAL[kind] : [];
  if (box === 'tag') {
    const tags = analysis.sentence.words.map(partOfSpeech);
    return { own: item ? [tags[item.first - 1]] : [], known: [...(used?.partOfSpeech ?? []), ...tags] };
  }
  if (box === 'function') {
    const own = item?.node.edge ? [item.node.edge] : splitLabel(item?.label.split(' ')[0] ?? '').functions;
    return { own, known: [...(used?.function ?? []), ...usual('function')] };
  }
  const own = item && (box === 'relabel' || box === 'empty') ? [item.label] : [];
  if (box.startsWith('empty')) return { own, known: [...(used?.empty ?? []), ...usual('empty')] };
  const labels = items.flatMap(({ kind, label }) => (kind === 'phrase' ? bareLabel(label) : []));
  return { own, known: [...(used?.phrase ?? []), ...labels, ...usual('phrase')] };
});

const items = computed(() => {
  const wanted = query.value.trim();
  const { own, known } = offers.value;
  const values = [...new Set(wanted ? [...known, ...own] : [...own, ...known])].filter((it) => it && it !== BLANK);
  const asideOf = (value: string): string | undefined =>
    box === 'function' && own.includes(value) ? phrases.remove : undefined;
  return completeOrAdd(
    values.map((title) => ({ title, aside: asideOf(title) })),
    wanted,
    text.newValue,
  );
});
</script>

<template>
  <WordBox v-model="query" :label="phrases.boxes[box]" :items="items" />
</template>
