<script setup lang="ts">
defineProps<{ legend: string; folds?: boolean; open?: boolean }>();
</script>

<template>
  <details v-if="folds" :open="open">
    <summary>{{ legend }}</summary>
    <fieldset :aria-label="legend"><slot /></fieldset>
  </details>
  <fieldset v-else>
    <legend>{{ legend }}</legend>
    <slot />
  </fieldset>
</template>

<style scoped>
fieldset {
  display: grid;
  grid-template-columns: repeat(2, minmax(0, 1fr));
  gap: 2px 8px;
}

summary {
  font-weight: 600;
  cursor: pointer;
}
</style>
