<script setup lang="ts">
import { Search } from '@lucide/vue';
import { computed } from 'vue';
import type { TableCell } from '../../app/api/csv.ts';
import type { PhraseGrammar } from '../../app/api/views.ts';
import CsvButton from '../controls/CsvButton.vue';
import { quote } from '../search/form.ts';
import { useSearch } from '../search/search.ts';
import { usePlace } from '../state/place.ts';
import { phrases as text } from '../strings/grammar.ts';
import AffixTable from './AffixTable.vue';
import { countLeaves, listHierarchy } from './hierarchy.ts';
import HierarchyTable from './HierarchyTable.vue';
import { useGrammarRun } from './run.ts';

const KINDS = ['phrase', 'tag', 'part'] as const;

const { phrases } = defineProps<{ phrases: PhraseGrammar }>();
const grammar = useGrammarRun();

const groups = computed(() =>
  KINDS.map((kind) => ({
    kind,
    members: phrases.categories.filter((one) => one.kind === kind).sort((one, other) => other.count - one.count),
  })).filter(({ members }) => members.length > 0),
);
/** None while the affixes are shown. */
const category = computed(() => {
  const { topic } = grammar;
  if (topic === 'affixes') return undefined;
  const all = groups.value.flatMap(({ members }) => members);
  return all.find(({ name, kind }) => name === topic?.name && kind === topic.kind) ?? all.at(0);
});
const affixes = computed(() =>
  phrases.affixes.filter(
    ({ tag }) => !category.value || (category.value.kind === 'tag' && tag === category.value.name),
  ),
);

function findExamples({ kind, name }: PhraseGrammar['categories'][number]): Promise<void> {
  const node = kind === 'tag' ? `word W [label=${quote(name)}]` : `phrase P [cat=${quote(name)}]`;
  usePlace().go({ screen: 'search' });
  return useSearch().runQuery({ query: `pattern { ${node} }`, by: kind === 'tag' ? 'W.form' : 'P.label' });
}

function tabulateHierarchies(): TableCell[][] {
  const rows = phrases.categories.flatMap(({ name: category, hierarchy }) =>
    listHierarchy(hierarchy).flatMap(({ subcategory: { name, share, words, rules } }) => [
      ...words.map(({ word, probability }) => [category, name, share, word, null, probability]),
      ...rules.map(({ children, probability }) => [category, name, share, null, children.join(' '), probability]),
    ]),
  );
  return [['category', 'subcategory', 'share', 'word', 'rule', 'probability'], ...rows];
}

function tabulateAffixes(): TableCell[][] {
  return [['tag', 'affix', 'weight'], ...phrases.affixes.map(({ tag, affix, weight }) => [tag, affix, weight])];
}
</script>

<template>
  <div class="screen-columns">
    <section class="index stack" :aria-label="text.categories">
      <p class="soft small">{{ text.size(phrases.splits, phrases.parameters) }}</p>
      <div v-if="phrases.affixes.length">
        <button class="category" :aria-pressed="!category" @click="grammar.topic = 'affixes'">
          {{ text.affixes }}
        </button>
      </div>
      <template v-for="{ kind, members } in groups" :key="kind">
        <h2 class="soft small">{{ text.kinds[kind] }}</h2>
        <div class="row wrapping">
          <button
            v-for="member in members"
            :key="member.name"
            class="category"
            :aria-pressed="member === category"
            :title="text.leaves(countLeaves(member.hierarchy))"
            @click="grammar.topic = { name: member.name, kind }"
          >
            {{ member.name }} <span v-if="phrases.splits" class="soft small">{{ countLeaves(member.hierarchy) }}</span>
          </button>
        </div>
      </template>
    </section>
    <section :key="category?.name" class="detail stack" tabindex="0" :aria-label="category?.name ?? text.affixes">
      <template v-if="category">
        <div class="row">
          <h2>{{ category.name }}</h2>
          <span class="grow soft"
            >{{ text.leaves(countLeaves(category.hierarchy)) }} · {{ text.uses(category.count) }}</span
          >
          <button v-if="category.kind !== 'part'" class="button quiet small" @click="findExamples(category)">
            <Search />{{ text.examples }}
          </button>
          <CsvButton :name="text.files.hierarchy" :rows="tabulateHierarchies" />
        </div>
        <p v-if="category.kind === 'part'" class="soft">{{ text.partHelp }}</p>
        <HierarchyTable :hierarchy="category.hierarchy" />
        <p v-if="category.kind === 'phrase'" class="soft small">{{ text.notation }}</p>
      </template>
      <template v-if="affixes.length">
        <div class="row" :class="{ after: category }">
          <h2>{{ text.affixes }}</h2>
          <span class="grow soft">{{ text.affixHelp }}</span>
          <CsvButton :name="text.files.affixes" :rows="tabulateAffixes" />
        </div>
        <AffixTable :affixes="affixes" />
      </template>
    </section>
  </div>
</template>

<style scoped>
.screen-columns {
  grid-template-columns: 290px minmax(0, 1fr);
}

section {
  padding: 12px var(--gutter) var(--gutter);
  overflow: auto;
  outline-offset: -2px;
}

.index {
  border-right: 1px solid var(--line);
}

.index h2 {
  margin-top: 6px;
  font-weight: 500;
}

.category {
  min-height: 24px;
  padding: 0 7px;
  border: 1px solid var(--line);
  border-radius: var(--radius);
  font-weight: 500;

  &:hover {
    background: var(--hover);
  }

  &[aria-pressed='true'] {
    border-color: var(--accent);
    background: var(--accent-wash);
    color: var(--accent);
  }
}

.after {
  margin-top: 14px;
}
</style>
