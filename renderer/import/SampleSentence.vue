<script setup lang="ts">
import { computed } from 'vue';
import { translationKey } from '../../app/treebank/comments.ts';
import { attributeValue, commentValue, type Sentence } from '../../app/treebank/sentence.ts';
import { text } from '../strings/import.ts';

const { sentence } = defineProps<{ sentence: Sentence }>();

const SHOWN_WORDS = 60;

const words = computed(() =>
  sentence.words.slice(0, SHOWN_WORDS).map(({ form, misc }) => ({ form, gloss: attributeValue(misc, 'Gloss') })),
);
const translation = computed(() => commentValue(sentence, translationKey(sentence)));
</script>

<template>
  <li>
    <div class="words row wrapping">
      <span v-for="({ form, gloss }, index) in words" :key="index" class="word">
        <bdi class="language">{{ form }}</bdi>
        <span v-if="gloss" class="gloss soft small" dir="auto">{{ gloss }}</span>
      </span>
      <span v-if="sentence.words.length > SHOWN_WORDS" class="soft small">
        {{ text.more(sentence.words.length - SHOWN_WORDS) }}
      </span>
    </div>
    <p v-if="translation" class="soft" dir="auto">{{ translation }}</p>
  </li>
</template>

<style scoped>
li {
  padding: 8px 0;
  border-top: 1px solid var(--line);
}

.words {
  align-items: baseline;
}

.word {
  display: grid;
  justify-items: start;
}

bdi {
  padding: 0 5px;
  border-radius: 4px;
  background: var(--hover);
  box-shadow: 0 1px var(--line-strong);
}

.gloss,
p {
  padding: 3px 5px 0;
}
</style>
