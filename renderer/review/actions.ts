import { useNotices } from '../state/notices.ts';
import { text as editing } from '../strings/editing.ts';
import { text } from '../strings/review.ts';
import { nextDoubt } from '../trees/certainty.ts';
import { useCursor } from './cursor.ts';
import { EDITOR_ACTIONS, type EditorAction } from './keys.ts';
import { performOnPhrases } from './phrases/actions.ts';
import { useProblems } from './problems.ts';
import { useQueue } from './queue.ts';
import { changeAtOnce, reshape } from './reshaping.ts';
import { useSentence } from './sentence.ts';
import { useZoom } from './viewport/zoom.ts';
import { enterPane, PANES, useWorkbench } from './workbench.ts';

const NEED_A_WORD = new Set<EditorAction>([...EDITOR_ACTIONS.annotate, ...EDITOR_ACTIONS.words, 'split-sentence']);
NEED_A_WORD.delete('comments');

/** Does what a key, a button or the palette asks of the editor. */
export function perform(action: EditorAction): void {
  const cursor = useCursor();
  const { view } = useSentence();
  if (!view) return;
  if (view.analysis.structure === 'phrases' && performOnPhrases(action, view.direction === 'rtl')) return;
  const { gesture, word } = cursor;
  const from = gesture.kind === 'picking' ? gesture.head : word;
  const to = destination(action, from, view.words, view.direction === 'rtl');

  if (gesture.kind === 'picking' && word !== null) {
    if (to !== null) return cursor.select(word, { kind: 'picking', head: to });
    if (action === 'accept' || action === 'pin' || action === 'head') {
      return gesture.head === word ? cursor.rest() : cursor.attach(word, gesture.head);
    }
  }
  if (to !== null) return cursor.select(to);
  if (action === 'cancel') return cursor.select(gesture.kind === 'idle' ? null : word);
  cursor.rest();
  onSentence(action);
  if (word !== null) onWord(action, word);
  else if (NEED_A_WORD.has(action)) useNotices().tell(editing.selectWord);
}

function destination(action: EditorAction, from: number | null, words: number, mirrored: boolean): number | null {
  if (action === 'first') return 1;
  if (action === 'last') return words;
  if (action !== 'left' && action !== 'right') return null;
  const step = (action === 'right') === mirrored ? -1 : 1;
  return from === null ? 1 : Math.min(words, Math.max(1, from + step));
}

function onSentence(action: EditorAction): unknown {
  const cursor = useCursor();
  const workbench = useWorkbench();
  switch (action) {
    case 'next-doubt':
    case 'previous-doubt': {
      const doubt = nextDoubt(cursor.states, cursor.word ?? 0, action === 'next-doubt' ? 1 : -1);
      return doubt === null ? useNotices().tell(text.noDoubt) : cursor.select(doubt);
    }
    case 'next-problem':
      return useProblems().all.length ? useProblems().visit() : useNotices().tell(editing.noProblem);
    case 'accept':
      return useQueue().accept();
    case 'skip':
      return useQueue().skip();
    case 'previous':
    case 'next':
      return useQueue().step(action);
    case 'flag':
    case 'comments':
    case 'figure':
      return workbench.open(action);
    case 'merge-sentences':
      return changeAtOnce({ kind: action });
    case 'pane':
      return (workbench.pane = PANES[(PANES.indexOf(workbench.pane) + 1) % PANES.length]);
    case 'down':
    case 'enter-pane':
      return enterPane();
    case 'whole-graph':
      return (workbench.wholeGraph = !workbench.wholeGraph);
    case 'zoom-in':
    case 'zoom-out':
      return useZoom().change(action === 'zoom-in' ? 1 : -1);
    case 'fit':
      return useZoom().toggleFit();
    default:
      return undefined;
  }
}

function onWord(action: EditorAction, word: number): unknown {
  const cursor = useCursor();
  const sentence = useSentence();
  switch (action) {
    case 'up': {
      const head = sentence.view?.analysis.sentence.words[word - 1].head;
      return head && head <= sentence.forms.length && cursor.select(head);
    }
    case 'rank-1':
    case 'rank-2':
    case 'rank-3': {
      const guess = cursor.ranked.at(Number(action.slice(-1)) - 1);
      return guess && cursor.attach(word, guess.head);
    }
    case 'head':
      return cursor.select(word, { kind: 'picking', head: word });
    case 'root':
      return cursor.attach(word, 0);
    case 'label':
    case 'tag':
    case 'lemma':
    case 'gloss':
      return cursor.select(word, { kind: 'typing', cell: action });
    case 'pin':
      return sentence.edit(({ analysis }) => ({ kind: 'pin', word, pinned: !analysis.pins[word - 1].head }));
    default:
      return sentence.view && reshape(action, word, sentence.view.analysis.sentence);
  }
}
