import { defineStore } from 'pinia';
import { computed, shallowRef, watch } from 'vue';
import { certainties, nextDoubt } from '../trees/certainty.ts';
import { useQueue } from './queue.ts';
import { useSentence } from './sentence.ts';

type Cell = 'label' | 'tag' | 'lemma' | 'gloss';

type Gesture =
  | { kind: 'idle' }
  /** Arrows walk to the selected word's new head. */
  | { kind: 'picking'; head: number }
  /** The pointer has taken a head, and looks for its dependent. */
  | { kind: 'linking'; head: number; over: number | null }
  | { kind: 'typing'; cell: Cell };

const IDLE: Gesture = { kind: 'idle' };
const RANKS = 3;
const TYPING_PAUSE = 500;

/** The selected word, and what she is in the middle of doing to it. */
export const useCursor = defineStore('cursor', () => {
  const sentence = useSentence();
  const queue = useQueue();

  const word = shallowRef<number | null>(null);
  const gesture = shallowRef<Gesture>(IDLE);
  const states = computed(() => (sentence.view ? certainties(sentence.view, queue.order === 'errors') : []));
  const ranked = computed(() => (word.value && sentence.view?.advice?.[word.value - 1].heads.slice(0, RANKS)) || []);
  let interruptedAt = -Infinity;

  function select(id: number | null, next: Gesture = IDLE): void {
    word.value = id && Math.min(id, sentence.view?.words ?? id);
    gesture.value = next;
  }

  function attach(dependent: number, head: number): void {
    select(dependent);
    void sentence.edit({ kind: 'attach', word: dependent, head });
  }

  function interrupt(): void {
    interruptedAt = performance.now();
  }

  /** The remaining keys of a gesture whose sentence has just left must not reach the next one as commands. */
  function swallowsKey(): boolean {
    const swallowed = performance.now() - interruptedAt < TYPING_PAUSE;
    if (swallowed) interrupt();
    return swallowed;
  }

  watch(
    () => sentence.view?.id,
    (id) => {
      if (gesture.value.kind === 'typing' || gesture.value.kind === 'picking') interrupt();
      if (sentence.view?.analysis.structure === 'phrases') return; // There, `useSelection` says where to begin.
      select(id === undefined ? null : (nextDoubt(states.value, 0, 1) ?? 1));
    },
    { flush: 'sync', immediate: true },
  );

  // A gesture under way counts words, so it ends when they are renumbered.
  watch(
    () => sentence.view?.words,
    () => select(word.value),
    { flush: 'sync' },
  );

  return { word, gesture, states, ranked, select, attach, interrupt, swallowsKey, rest: () => select(word.value) };
});
