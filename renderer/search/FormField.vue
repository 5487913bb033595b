<script setup lang="ts">
defineProps<{ title: string }>();
</script>

<template>
  <label>
    <span class="soft small">{{ title }}</span>
    <slot />
  </label>
</template>

<style scoped>
label {
  display: flex;
  flex-direction: column;
}
</style>
