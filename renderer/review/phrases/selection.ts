import { defineStore } from 'pinia';
import { computed, shallowRef, watch } from 'vue';
import { isPhrased, type Analysis } from '../../../app/treebank/analysis.ts';
import { bracketKey, bracketOf } from '../../../app/treebank/phrases/bracketing.ts';
import { isSuggested, nameOf, outlineOf, type Item, type NodeName } from '../../../app/treebank/phrases/outline.ts';
import { openTree } from '../../../app/treebank/phrases/working.ts';
import { nextDoubtfulNode, nodeCertainties } from '../../trees/phrases/certainty.ts';
import { useCursor } from '../cursor.ts';
import { useQueue } from '../queue.ts';
import { useSentence } from '../sentence.ts';
import { closest } from './navigation.ts';

/** What is typed: the label of the selected phrase or of a new one, a tag, or an empty element. */
export type Box = 'relabel' | 'bracket' | 'function' | 'tag' | 'empty' | 'empty-before' | 'empty-after';

type Gesture =
  | { kind: 'idle' }
  /** Arrows walk to the selected node's new parent, or to the node that is to share its index. */
  | { kind: 'picking'; wanted: 'parent' | 'index'; at: NodeName }
  | { kind: 'dragging'; at: NodeName | null }
  | { kind: 'typing'; box: Box; typed: string };

const IDLE: Gesture = { kind: 'idle' };

export function itemsOf(analysis: Analysis): Item[] {
  return isPhrased(analysis) ? outlineOf(openTree(analysis.sentence, analysis.phrases.suggested).top) : [];
}

/** What is selected in a phrase tree: a node, or some words. A selected word is the cursor's. */
export const useSelection = defineStore('selection', () => {
  const cursor = useCursor();
  const queue = useQueue();
  const sentence = useSentence();

  const items = computed(() => (sentence.view ? itemsOf(sentence.view.analysis) : []));
  const states = computed(() =>
    sentence.view ? nodeCertainties(sentence.view, items.value, queue.order === 'errors') : new Map<Item, never>(),
  );
  /** The phrase or empty element. While an edit is on its way, this may name a node that is yet to be drawn. */
  const chosen = shallowRef<NodeName | null>(null);
  /** The word at which a selection of several began. */
  const anchor = shallowRef<number | null>(null);
  const gesture = shallowRef<Gesture>(IDLE);
  /** The keys of the suggested phrases that the last re-parse brought. */
  const moved = shallowRef(new Set<string>());

  const name = computed((): NodeName | null => {
    const { word } = cursor;
    return word ? { kind: 'word', label: '', first: word, last: word, rank: 0 } : chosen.value;
  });
  const item = computed(() => (name.value && closest(items.value, name.value)) ?? null);
  /** Null unless there are two words or more. */
  const range = computed(() => {
    const [from, to] = [anchor.value, cursor.word];
    return from && to && from !== to ? { first: Math.min(from, to), last: Math.max(from, to) } : null;
  });
  const aimed = computed(
    () => ('at' in gesture.value && gesture.value.at && closest(items.value, gesture.value.at)) || null,
  );

  function select(node: NodeName | null, next: Gesture = IDLE): void {
    cursor.select(node?.kind === 'word' ? node.first : null);
    chosen.value = node && node.kind !== 'word' ? nameOf(node) : null;
    anchor.value = null;
    gesture.value = next;
  }

  function selectWords(from: number, to: number): void {
    select(null);
    cursor.select(to);
    anchor.value = from;
  }

  // The table and the dialogs move the cursor too.
  watch([() => cursor.word, () => sentence.view?.words], () => (anchor.value = null), { flush: 'sync' });

  watch(
    () => sentence.view,
    (view, before) => {
      if (!view || !isPhrased(view.analysis)) return void (gesture.value = IDLE);
      const isSame = before?.id === view.id && isPhrased(before.analysis);
      const known = isSame && before.words === view.words ? itemsOf(before.analysis) : items.value;
      const keys = new Set(known.map((each) => bracketKey(bracketOf(each))));
      const fresh = items.value.filter(isSuggested).map((each) => bracketKey(bracketOf(each)));
      moved.value = new Set(fresh.filter((key) => !keys.has(key)));
      if (isSame) return;
      if (gesture.value.kind !== 'idle') cursor.interrupt();
      select(nextDoubtfulNode(states.value, null, 1) ?? { kind: 'word', label: '', first: 1, last: 1, rank: 0 });
    },
    { flush: 'sync', immediate: true },
  );

  // Once all edits are drawn, what is meant is what is seen.
  watch(
    () => sentence.busy,
    (busy) => {
      if (!busy && !cursor.word) chosen.value = item.value && nameOf(item.value);
    },
    { flush: 'sync' },
  );

  return { items, states, name, item, anchor, range, gesture, aimed, moved, select, selectWords };
});
