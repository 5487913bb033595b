<script setup lang="ts">
import { DEFAULT_HEAD_RULES } from '../../app/treebank/phrases/default-rules.ts';
import { text } from '../strings/import.ts';

const rules = defineModel<string>({ required: true });
</script>

<template>
  <details>
    <summary class="soft">{{ text.headRulesTitle }}</summary>
    <div class="stack">
      <p class="soft small">{{ text.headRulesHelp }}</p>
      <textarea v-model="rules" class="input" wrap="off" rows="8" spellcheck="false" :aria-label="text.headRules" />
      <button v-if="rules !== DEFAULT_HEAD_RULES" type="button" class="button" @click="rules = DEFAULT_HEAD_RULES">
        {{ text.resetRules }}
      </button>
    </div>
  </details>
</template>

<style scoped>
summary {
  cursor: pointer;
}

textarea {
  height: auto;
  padding-block: 6px;
  font-family: ui-monospace, monospace;
  font-size: 12px;
  text-overflow: clip;
  resize: vertical;
}

button {
  align-self: start;
}
</style>
