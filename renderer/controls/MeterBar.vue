<script setup lang="ts">
defineProps<{ fraction: number | null; doubtful?: boolean }>();
</script>

<template>
  <span class="meter">
    <span :class="{ doubtful, unknown: fraction === null }" :style="{ width: `${100 * (fraction ?? 0.3)}%` }" />
  </span>
</template>

<style scoped>
.meter {
  display: block;
  height: 4px;
  overflow: hidden;
  border-radius: 2px;
  background: var(--line);
}

.meter > span {
  display: block;
  height: 100%;
  border-radius: inherit;
  background: var(--accent);
}

.meter > .doubtful {
  background: var(--doubt-line);
}

@media (prefers-reduced-motion: no-preference) {
  .unknown {
    animation: wander 1.4s ease-in-out infinite;
  }
}

@keyframes wander {
  from {
    translate: -100%;
  }

  to {
    translate: 340%;
  }
}
</style>
