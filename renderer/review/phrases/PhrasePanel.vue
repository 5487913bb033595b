<script setup lang="ts">
import { Pencil, Pin } from '@lucide/vue';
import { computed } from 'vue';
import { partOfSpeech } from '../../../app/treebank/phrases/layer.ts';
import type { NodeName } from '../../../app/treebank/phrases/outline.ts';
import LanguageText from '../../controls/LanguageText.vue';
import MeterBar from '../../controls/MeterBar.vue';
import { text as keys } from '../../strings/keys.ts';
import { text as phrases } from '../../strings/phrases.ts';
import { text } from '../../strings/review.ts';
import { perform } from '../actions.ts';
import ReviewPanel from '../panels/ReviewPanel.vue';
import { useSentence } from '../sentence.ts';
import { moveNear } from './edits.ts';
import { nearParents } from './navigation.ts';
import { useSelection } from './selection.ts';

const selection = useSelection();
const sentence = useSentence();

const spell = ({ first, last }: Pick<NodeName, 'first' | 'last'>): string =>
  sentence.forms.slice(first - 1, last).join(' ');

const selected = computed(() => {
  const { item, range } = selection;
  const certainty = item && selection.states.get(item);
  if (!item || !certainty || range) return null;
  const word = item.kind === 'word' ? sentence.view?.analysis.sentence.words[item.first - 1] : undefined;
  const parents = nearParents(item).flatMap((parent, rank) => (parent ? { parent, rank } : []));
  const isPinned = certainty.state === 'pinned' || certainty.state === 'disputed';
  return { item, ...certainty, isPinned, label: word ? partOfSpeech(word) : item.label, parents };
});

const title = computed(() => {
  const { item, range } = selection;
  if (range) return phrases.words(range.first, range.last);
  return item?.kind === 'word' ? text.word(item.first) : phrases.kinds[item?.kind ?? 'phrase'];
});
</script>

<template>
  <ReviewPanel :title="title">
    <template v-if="selection.item" #tools>
      <button v-if="!selected || selected.item.kind === 'word'" class="button" @click="perform('bracket')">
        {{ phrases.bracket }}
      </button>
      <button v-else class="button" @click="perform('dissolve')">
        {{ selected.item.kind === 'phrase' ? phrases.dissolve : phrases.delete }}
      </button>
      <button
        v-if="selected && selected.item.kind !== 'empty'"
        class="button"
        :disabled="selected.state === 'missing'"
        @click="perform('pin')"
      >
        {{ selected.isPinned ? text.unpin : text.pin }}
      </button>
    </template>
    <template v-if="selected">
      <p v-if="selected.item.words.length" class="name row">
        <LanguageText class="grow form" :value="spell(selected.item)" />
        <button
          v-if="selected.item.kind === 'word'"
          class="button quiet icon"
          :title="keys.editor['edit-word'].title"
          @click="perform('edit-word')"
        >
          <Pencil />
        </button>
      </p>
      <button class="cell row" :class="selected.state" @click="perform('tag')">
        <bdi class="grow clipped">{{ selected.state === 'missing' ? text.states.missing : selected.label }}</bdi>
        <template v-if="selected.confidence !== null">
          <MeterBar class="bar" :fraction="selected.confidence" />
          <span class="sure figure soft small">{{ text.sure(selected.confidence) }}</span>
        </template>
        <span v-else-if="selected.state !== 'missing'" class="row soft small">
          <Pin v-if="selected.isPinned" />{{ text.states[selected.state] }}
        </span>
      </button>
      <ol :aria-label="phrases.otherParents">
        <li v-for="{ parent, rank } in selected.parents" :key="rank">
          <button class="list-button" @click="moveNear(rank)">
            <kbd>{{ rank + 1 }}</kbd>
            <span class="move">{{ parent.parent ? phrases.moves[rank](parent.label) : phrases.toTop }}</span>
            <LanguageText v-if="parent.parent" class="grow soft" :value="spell(parent)" />
          </button>
        </li>
      </ol>
    </template>
    <template v-else-if="selection.range">
      <p class="name row"><LanguageText class="form" :value="spell(selection.range)" /></p>
      <p class="soft">{{ phrases.typeLabel }}</p>
    </template>
    <p v-else class="soft">{{ phrases.nothingSelected }}</p>
  </ReviewPanel>
</template>

<style scoped>
.name {
  --control-height: 24px;
  min-height: 28px;
}

.form {
  font-size: 16px;
}

.cell {
  flex: none;
  height: 30px;
  padding: 0 8px;
  border: 1px solid var(--line);
  border-radius: var(--radius);
  background: var(--raised);
  font-weight: 600;
  text-align: left;
}

.cell:hover {
  border-color: var(--line-strong);
}

.cell span {
  gap: 4px;
  font-weight: 400;
}

.cell .lucide {
  width: 11px;
  height: 11px;
}

.doubtful .sure {
  color: var(--doubt);
}

.bar {
  width: 64px;
}

ol {
  margin-inline: -8px;
}

.move {
  flex: none;
}
</style>
