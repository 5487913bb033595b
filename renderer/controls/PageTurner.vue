<script setup lang="ts">
import { ChevronLeft, ChevronRight } from '@lucide/vue';
import { text } from '../strings/shell.ts';
import { PAGE } from './paging.ts';

defineProps<{ offset: number; total: number }>();
const emit = defineEmits<{ turn: [offset: number] }>();
</script>

<template>
  <div v-if="total > PAGE" class="row">
    <button
      type="button"
      class="button icon"
      :title="text.previousPage"
      :disabled="offset === 0"
      @click="emit('turn', offset - PAGE)"
    >
      <ChevronLeft />
    </button>
    <span class="figure soft">{{ text.range(offset + 1, Math.min(total, offset + PAGE), total) }}</span>
    <button
      type="button"
      class="button icon"
      :title="text.nextPage"
      :disabled="offset + PAGE >= total"
      @click="emit('turn', offset + PAGE)"
    >
      <ChevronRight />
    </button>
  </div>
</template>
