<script setup lang="ts">
import { useId } from 'vue';
import { text } from '../strings/import.ts';

/** `known` are the names that the field offers. */
const { known = [] } = defineProps<{ known?: string[] }>();
const list = useId();
const name = defineModel<string>('name', { required: true });
const language = defineModel<string>('language', { required: true });
</script>

<template>
  <div class="names">
    <label class="field">
      <span>{{ text.corpus }}</span>
      <input v-model="name" class="input" :list="list" />
      <datalist :id="list"><option v-for="offer in known" :key="offer" :value="offer" /></datalist>
    </label>
    <label class="field">
      <span>{{ text.language }}</span>
      <input v-model="language" class="input" spellcheck="false" :placeholder="text.languageHint" />
    </label>
  </div>
</template>

<style scoped>
.names {
  display: grid;
  grid-template-columns: 1fr 1fr;
  gap: 8px;
}
</style>
