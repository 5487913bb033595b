<script setup lang="ts">
import type { Offer } from '../../controls/completion.ts';
import CompletionBox from '../../controls/CompletionBox.vue';

/** The box that opens under a word. */
defineProps<{ label: string; items: Offer[] }>();
const emit = defineEmits<{ choose: [value: string, onward: boolean]; cancel: [] }>();
const query = defineModel<string>({ required: true });

/** The window too loses the focus, as when she changes the keyboard layout: that must not close the box. */
function leave(): void {
  if (document.hasFocus()) emit('cancel');
}
</script>

<template>
  <CompletionBox
    v-model="query"
    class="word-box floating"
    :label="label"
    :items="items"
    @choose="(item, byTab) => emit('choose', item.title, byTab)"
    @cancel="emit('cancel')"
    @focusout="leave"
  />
</template>

<style scoped>
.word-box {
  --list-height: 182px;
  position: fixed;
  width: 180px;
  padding: 6px;
  translate: -50%;
}
</style>
