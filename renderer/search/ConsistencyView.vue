<script setup lang="ts">
import { shallowRef } from 'vue';
import type { Drawn, Inconsistency } from '../../app/api/search.ts';
import { bracketingOf, bracketKey } from '../../app/treebank/phrases/bracketing.ts';
import { partOfSpeech } from '../../app/treebank/phrases/layer.ts';
import type { Word } from '../../app/treebank/sentence.ts';
import EmptyState from '../controls/EmptyState.vue';
import LanguageText from '../controls/LanguageText.vue';
import PageTurner from '../controls/PageTurner.vue';
import { PAGE } from '../controls/paging.ts';
import { api } from '../host/connection.ts';
import { openInReview } from '../review/opening.ts';
import { number } from '../strings/numbers.ts';
import { text } from '../strings/search.ts';
import { toSentence, type MarkedPhrases } from '../trees/marks.ts';
import TreeStrip from '../trees/TreeStrip.vue';
import { useSearch } from './search.ts';

const { corpusId } = defineProps<{ corpusId: number }>();
const search = useSearch();
const found = shallowRef<Inconsistency[] | null>(null);

async function look(): Promise<void> {
  await search.perform(
    () => api.listInconsistencies({ corpusId }),
    (all) => (found.value = all),
  );
  if (found.value && search.consistencyOffset >= found.value.length) search.consistencyOffset = 0;
}

/** Where the variants are not all the same. */
function marksOf({ variants }: Inconsistency): { markedWords: number[]; markedArcs: number[] } {
  const varying = (valueOf: (word: Word) => unknown): number[] =>
    variants[0].words.flatMap((word, index) =>
      variants.some(({ words }) => valueOf(words[index]) !== valueOf(word)) ? index + 1 : [],
    );
  return {
    markedWords: varying((word) => (search.structure === 'phrases' ? partOfSpeech(word) : word.upos)),
    markedArcs: varying(({ head, deprel }) => head && `${head} ${deprel}`),
  };
}

/** With the phrases marked that some other variant lacks. */
function treeOf({ variants }: Inconsistency, own: Drawn): MarkedPhrases | undefined {
  if (own.phrases === null) return undefined;
  const [brackets, ...others] = [own, ...variants].map((drawn) => bracketingOf(toSentence(drawn))?.brackets ?? []);
  const spans = brackets.filter((one) => others.some((all) => !all.map(bracketKey).includes(bracketKey(one))));
  return { phrases: own.phrases, spans };
}

void look();
</script>

<template>
  <EmptyState v-if="search.error" :title="search.error">
    <button class="button" @click="look">{{ text.again }}</button>
  </EmptyState>
  <EmptyState v-else-if="found?.length === 0" :title="text.consistentTitle" :help="text.consistentHelp" />
  <template v-else-if="found">
    <div class="summary row">
      <p class="grow soft">{{ text.consistencyHelp }}</p>
      <PageTurner :offset="search.consistencyOffset" :total="found.length" @turn="search.consistencyOffset = $event" />
    </div>
    <ol :key="search.consistencyOffset" :aria-label="text.views.consistency">
      <li
        v-for="(sequence, index) in found.slice(search.consistencyOffset, search.consistencyOffset + PAGE)"
        :key="index"
      >
        <h2 class="row"><LanguageText :value="sequence.variants[0].words.map(({ form }) => form).join(' ')" /></h2>
        <div class="variants">
          <div
            v-for="({ words, phrases, count, sentences, more }, rank) in sequence.variants"
            :key="rank"
            class="variant"
          >
            <TreeStrip :words="words" :tree="treeOf(sequence, { words, phrases })" v-bind="marksOf(sequence)" />
            <div class="row wrapping small">
              <span class="chip" :class="{ warning: count < sequence.variants[0].count }">{{ text.times(count) }}</span>
              <span class="soft">{{ text.inSentences }}</span>
              <button
                v-for="(sentence, order) in sentences"
                :key="order"
                class="link figure"
                :title="sentence.text"
                @click="openInReview(sentence.sentenceId, sentence.first)"
              >
                {{ number(sentence.position) }}
              </button>
              <span v-if="more" class="soft">…</span>
            </div>
          </div>
        </div>
      </li>
    </ol>
  </template>
</template>

<style scoped>
.summary {
  flex: none;
  padding: 12px var(--gutter);
}

h2 {
  font-weight: 400;
}

ol {
  overflow-y: auto;
}

li {
  padding: 10px var(--gutter) 14px;
  border-top: 1px solid var(--line);
}

.variants {
  display: flex;
  flex-wrap: wrap;
  gap: 8px 40px;
}

.variant {
  display: grid;
  grid-template: 1fr auto / minmax(0, auto);
  max-width: 100%;
}

.wrapping {
  gap: 2px 8px;
  max-width: 460px;
}
</style>
