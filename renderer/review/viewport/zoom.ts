import { useMediaQuery } from '@vueuse/core';
import { defineStore } from 'pinia';
import { computed, ref } from 'vue';

const STEP = 1.15;
const LIMITS = { least: 0.1, most: 2.5 };
/** Left to itself the tree fills the window, but never shrinks past easy reading. */
const COMFORT = { least: 0.85, most: 1.2 };
const LARGE_WINDOW = { query: '(width >= 1600px) and (height >= 900px)', comfort: { ...COMFORT, most: 1.5 } };
/** To show the top of a tall tree it goes a little further, since the arrow keys do not scroll there. */
const LEAST_FOR_HEIGHT = 0.72;

function clamp(value: number, { least, most }: typeof LIMITS): number {
  return Math.min(most, Math.max(least, value));
}

export const useZoom = defineStore('zoom', () => {
  const choice = ref<number | 'comfort' | 'fit'>('comfort');
  /** The scales at which the whole tree would just fit. */
  const fitting = ref({ width: 1, height: 1 });

  const isLarge = useMediaQuery(LARGE_WINDOW.query);

  const scale = computed(() => {
    const comfort = isLarge.value ? LARGE_WINDOW.comfort : COMFORT;
    const { width, height } = fitting.value;
    if (choice.value === 'comfort') return Math.min(clamp(width, comfort), Math.max(height, LEAST_FOR_HEIGHT));
    return choice.value === 'fit' ? Math.min(width, height, comfort.most) : choice.value;
  });

  return {
    choice,
    fitting,
    scale,
    change: (steps: number) => void (choice.value = clamp(scale.value * STEP ** steps, LIMITS)),
    toggleFit: () => void (choice.value = choice.value === 'fit' ? 'comfort' : 'fit'),
  };
});
