<script setup lang="ts" generic="Item extends Offer">
import { onMounted, ref, useId, useTemplateRef, watch } from 'vue';
import { text } from '../strings/shell.ts';
import type { Offer } from './completion.ts';

const { items } = defineProps<{ label: string; items: Item[] }>();
const emit = defineEmits<{ choose: [item: Item, byTab: boolean]; cancel: [] }>();
const query = defineModel<string>({ required: true });

const id = useId();
const input = useTemplateRef('input');
const active = ref(0);

onMounted(() => input.value?.focus({ preventScroll: true }));
watch(query, () => (active.value = 0));

function move(step: number): void {
  active.value = (active.value + step + items.length) % items.length || 0;
  document.getElementById(`${id}-${active.value}`)?.scrollIntoView({ block: 'nearest' });
}

function onKey(event: KeyboardEvent): void {
  if (event.isComposing || event.keyCode === 229) return;
  const item = items.at(active.value);
  if (event.key === 'ArrowDown') move(1);
  else if (event.key === 'ArrowUp') move(-1);
  else if (event.key === 'Escape') emit('cancel');
  else if (event.key !== 'Enter' && event.key !== 'Tab') return;
  else if (item) emit('choose', item, event.key === 'Tab');
  event.preventDefault();
  event.stopPropagation();
}
</script>

<template>
  <div class="completion">
    <input
      ref="input"
      v-model="query"
      class="input"
      role="combobox"
      dir="auto"
      autocomplete="off"
      autocapitalize="off"
      spellcheck="false"
      :aria-expanded="items.length > 0"
      :aria-label="label"
      :aria-controls="id"
      :aria-activedescendant="items.length ? `${id}-${active}` : undefined"
      :placeholder="label"
      @keydown="onKey"
    />
    <ul v-show="items.length" :id="id" role="listbox" :aria-label="label" @mousedown.prevent>
      <li
        v-for="(item, index) in items"
        :id="`${id}-${index}`"
        :key="index"
        class="list-button"
        role="option"
        :aria-selected="index === active"
        @click="emit('choose', item, false)"
      >
        <span class="grow clipped">{{ item.title }}</span>
        <span v-if="item.aside" class="soft small">{{ item.aside }}</span>
      </li>
    </ul>
    <p v-if="!items.length" class="soft">{{ text.noMatch }}</p>
  </div>
</template>

<style scoped>
.completion {
  display: flex;
  flex-direction: column;
  gap: 6px;
}

ul {
  max-height: var(--list-height, 364px);
  overflow: auto;
}

li {
  cursor: pointer;
}

li:hover {
  background: var(--hover);
}

li[aria-selected='true'] {
  background: var(--accent-wash);
  color: var(--accent);
}
</style>
