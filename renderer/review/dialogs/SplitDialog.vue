<script setup lang="ts">
import { computed, ref } from 'vue';
import { tokenOf, type Sentence } from '../../../app/treebank/sentence.ts';
import { text } from '../../strings/editing.ts';
import ChangeDialog from './ChangeDialog.vue';

const { word, sentence } = defineProps<{ word: number; sentence: Sentence }>();
const whole = sentence.words[word - 1].form;
const inToken = tokenOf(sentence, word) !== undefined;
const typed = ref(whole);
const forms = computed(() => typed.value.split(/\s+/).filter(Boolean));

const ticked = ref<boolean | null>(null);
/** Words that do not spell the old form, as `de el` for `del`, need a token to keep the text as it is. */
const token = computed({
  get: () => ticked.value ?? forms.value.join('') !== whole.replaceAll(' ', ''),
  set: (wanted) => (ticked.value = wanted),
});
</script>

<template>
  <ChangeDialog
    :title="text.splitTitle(whole)"
    :submit="text.split"
    :change="{ kind: 'split-word', word, forms, token }"
  >
    <label class="field">
      <span>{{ text.pieces }}</span>
      <input v-model="typed" class="input language" dir="auto" spellcheck="false" />
    </label>
    <label v-if="!inToken" class="row"><input v-model="token" type="checkbox" />{{ text.keepAsToken(whole) }}</label>
  </ChangeDialog>
</template>
