import { defineStore } from 'pinia';
import { computed, shallowRef } from 'vue';
import { useInventory } from '../state/inventory.ts';
import { useCursor } from './cursor.ts';
import { liveFindings } from './findings.ts';
import { useSentence } from './sentence.ts';

/** What validation finds in the open sentence, and the one finding that is spelled out. */
export const useProblems = defineStore('problems', () => {
  const cursor = useCursor();
  const inventory = useInventory();
  const sentence = useSentence();

  const allowed = computed(() => inventory.current?.allowed);
  const all = computed(() =>
    sentence.view?.analysis.structure === 'dependencies' && allowed.value !== undefined
      ? liveFindings(sentence.view.analysis, allowed.value)
      : [],
  );
  const visited = shallowRef(-1);
  /** The one last gone to while its word is selected; otherwise the selected word's first, or the sentence's. */
  const index = computed(() => {
    const ofWord = all.value.findIndex(({ word }) => word === cursor.word);
    return all.value[visited.value]?.word === cursor.word ? visited.value : Math.max(ofWord, 0);
  });

  /** Goes to the word of the finding that is spelled out or, if she is there, of the next. */
  function visit(): void {
    if (all.value.length === 0) return;
    visited.value = (index.value + Number(all.value[index.value].word === cursor.word)) % all.value.length;
    cursor.select(all.value[visited.value].word);
  }

  function severity(word: number): 'error' | 'warning' | null {
    const levels = all.value.filter((finding) => finding.word === word).map(({ level }) => level);
    return levels.length === 0 ? null : levels.some((level) => level < 3) ? 'error' : 'warning';
  }

  return { all, index, visit, severity };
});
