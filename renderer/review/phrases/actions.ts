import {
  inOrder,
  isBracket,
  leavesOf,
  nameOf,
  type Item,
  type NodeName,
} from '../../../app/treebank/phrases/outline.ts';
import { useNotices } from '../../state/notices.ts';
import { text } from '../../strings/phrases.ts';
import { nextDoubtfulNode } from '../../trees/phrases/certainty.ts';
import { useCursor } from '../cursor.ts';
import type { EditorAction } from '../keys.ts';
import { changeAtOnce } from '../reshaping.ts';
import { editSelected, moveNear, moveSelected, pick, togglePin } from './edits.ts';
import { choicesFor, neighbour, sibling, type Step } from './navigation.ts';
import { useSelection, type Box } from './selection.ts';

/** Does what an action means in a phrase tree. False if it means the same as among arcs, and is yet to be done. */
export function performOnPhrases(action: EditorAction, mirrored: boolean): boolean {
  const selection = useSelection();
  const { gesture, item, aimed } = selection;
  const step = action.endsWith('right') === mirrored ? -1 : 1;
  if (gesture.kind === 'picking' && item && aimed && steer(action, step, gesture.wanted, item, aimed)) return true;
  selection.gesture = { kind: 'idle' };
  if (action === 'cancel') {
    if (gesture.kind === 'idle') selection.select(selection.range && item);
  } else if (action === 'next-doubt' || action === 'previous-doubt') {
    const doubt = nextDoubtfulNode(selection.states, item, action === 'next-doubt' ? 1 : -1);
    if (doubt) selection.select(doubt);
    else useNotices().tell(text.noDoubt);
  } else if (action === 'unpin-all') void changeAtOnce({ kind: 'unpin-phrases' });
  else return move(action, step) || change(action);
  return true;
}

export function openBox(box: Box, typed = ''): void {
  useSelection().gesture = { kind: 'typing', box, typed };
}

function steer(action: EditorAction, step: Step, wanted: 'parent' | 'index', item: Item, aimed: Item): boolean {
  const selection = useSelection();
  if (['accept', 'pin', 'head', 'coindex'].includes(action)) {
    pick(wanted, aimed);
    return true;
  }
  const choices = choicesFor(selection.items, item, wanted);
  const ways: Partial<Record<EditorAction, Item | undefined>> = {
    left: choices[choices.indexOf(aimed) + step],
    right: choices[choices.indexOf(aimed) + step],
    up: choices.find((choice) => choice === aimed.parent),
    down: choices.find(({ parent }) => parent === aimed),
    first: choices.at(0),
    last: choices.at(-1),
  };
  if (action in ways) selection.gesture = { kind: 'picking', wanted, at: nameOf(ways[action] ?? aimed) };
  return action in ways;
}

function move(action: EditorAction, step: Step): boolean {
  const selection = useSelection();
  const { items, item } = selection;
  const words = leavesOf(items).filter(({ kind }) => kind === 'word');
  switch (action) {
    case 'first':
    case 'last':
      selection.select(words[action === 'first' ? 0 : words.length - 1]);
      return true;
    case 'left':
    case 'right':
      selection.select(item ? neighbour(items, item, step) : words[0]);
      return true;
    case 'extend-left':
    case 'extend-right':
      extend(item ?? words[0], step, words.length);
      return true;
    case 'up':
      if (item?.parent?.parent) selection.select(item.parent);
      return true;
    case 'down':
      if (item?.kind === 'phrase') selection.select(inOrder(item.children)[0]);
      return item?.kind === 'phrase';
    default:
      return false;
  }
}

/** From a phrase, by a whole sister; among words, by a word. */
function extend(item: Item, step: Step, words: number): void {
  const selection = useSelection();
  const [near, far] = step > 0 ? (['first', 'last'] as const) : (['last', 'first'] as const);
  const sister = item.kind === 'phrase' ? sibling(item, step) : undefined;
  const to = sister?.words.length ? sister[far] : item[far] + step;
  const within = (id: number): number => Math.min(words, Math.max(1, id));
  selection.selectWords(selection.anchor ?? within(item[near]), within(to));
}

const ON_A_NODE: Partial<Record<EditorAction, (node: NodeName) => unknown>> = {
  label: ({ kind }) => openBox(kind === 'word' ? 'bracket' : kind === 'phrase' ? 'relabel' : 'empty'),
  bracket: () => openBox('bracket'),
  function: () => openBox('function'),
  tag: ({ kind }) => openBox(kind === 'word' ? 'tag' : kind === 'phrase' ? 'relabel' : 'empty'),
  'empty-before': () => openBox('empty-before'),
  'empty-after': () => openBox('empty-after'),
  'rank-1': () => moveNear(0),
  'rank-2': () => moveNear(1),
  'rank-3': () => moveNear(2),
  root: () => moveSelected(useSelection().items[0]),
  head: () => startPicking('parent'),
  coindex: () => startPicking('index'),
  pin: togglePin,
  dissolve,
};

function change(action: EditorAction): boolean {
  const selection = useSelection();
  const { item, name, range } = selection;
  const act = action === 'edit-word' && name?.kind !== 'word' ? ON_A_NODE.label : ON_A_NODE[action];
  if (!act) {
    // A sentence may begin with a phrase as well as with a word.
    if (action === 'split-sentence' && item?.words.length) useCursor().select(item.first);
    return false;
  }
  if (!name) useNotices().tell(text.selectFirst);
  else if (range && action !== 'label' && action !== 'bracket') useNotices().tell(text.bracketFirst);
  else act(name);
  return true;
}

function startPicking(wanted: 'parent' | 'index'): void {
  const selection = useSelection();
  const { items, item } = selection;
  const choices = item ? choicesFor(items, item, wanted) : [];
  const own = choices.find((choice) => choice === (wanted === 'index' ? item : item?.parent));
  const start = wanted === 'index' ? own : (own ?? choices.at(0));
  if (start) selection.gesture = { kind: 'picking', wanted, at: nameOf(start) };
  else useNotices().tell(text.nothingToPick[wanted]);
}

function dissolve({ kind, first }: NodeName): void {
  if (kind === 'word') return void changeAtOnce({ kind: 'delete-word', word: first });
  const { item, select } = useSelection();
  editSelected((node) => ({ kind: kind === 'empty' ? 'remove-empty' : 'dissolve', node }));
  // Never a word, so that a second Delete cannot take one unawares.
  select([...(item?.children ?? []), item?.parent].find((next) => next && isBracket(next)) ?? null);
}
