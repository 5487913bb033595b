<script setup lang="ts">
import { computed, ref } from 'vue';
import type { Change } from '../../../app/api/steps.ts';
import { translationKey, withComment } from '../../../app/treebank/comments.ts';
import { withoutPhrasesComment } from '../../../app/treebank/phrases/stored.ts';
import { commentValue, type Sentence } from '../../../app/treebank/sentence.ts';
import { text } from '../../strings/editing.ts';
import ChangeDialog from './ChangeDialog.vue';

const { sentence } = defineProps<{ sentence: Sentence }>();
const key = translationKey(sentence);
const before = withoutPhrasesComment(sentence.comments).join('\n');
const typed = ref(before);
const comments = computed(() => typed.value.split('\n').filter(Boolean));
const translation = ref(commentValue(sentence, key) ?? '');

/** The translation is one of the comments, so each of the two fields follows the other. */
function writeTranslation(): void {
  typed.value = withComment(comments.value, key, translation.value.trim() || null).join('\n');
}

function readTranslation(): void {
  translation.value = commentValue({ ...sentence, comments: comments.value }, key) ?? '';
}

const change = computed((): Change | null =>
  typed.value === before ? null : { kind: 'comments', comments: comments.value },
);
</script>

<template>
  <ChangeDialog :title="text.commentsTitle" :submit="text.save" :width="680" :change="change">
    <label class="field">
      <span>{{ text.translation }}</span>
      <input v-model="translation" class="input language" dir="auto" @input="writeTranslation" />
    </label>
    <label class="field">
      <span>{{ text.comments }}</span>
      <textarea v-model="typed" class="input" rows="8" dir="ltr" spellcheck="false" @input="readTranslation" />
    </label>
  </ChangeDialog>
</template>
