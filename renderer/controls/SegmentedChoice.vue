<script setup lang="ts" generic="Value extends string">
defineProps<{ label: string; choices: Record<Value, string> }>();
const chosen = defineModel<Value>({ required: true });
</script>

<template>
  <div class="segments" role="group" :aria-label="label">
    <button
      v-for="(title, value) in choices"
      :key="value"
      type="button"
      :aria-pressed="value === chosen"
      @click="chosen = value as Value"
    >
      {{ title }}
    </button>
  </div>
</template>
