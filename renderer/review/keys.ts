import type { Structure } from '../../app/treebank/analysis.ts';
import { character, isPlain, type Focus, type KeyPress } from '../shell/keyboard.ts';

export const EDITOR_ACTIONS = {
  move: ['left', 'right', 'up', 'first', 'last', 'next-doubt', 'previous-doubt', 'next-problem', 'cancel'],
  edit: ['rank-1', 'rank-2', 'rank-3', 'head', 'root', 'label', 'tag', 'pin'],
  annotate: ['edit-word', 'lemma', 'gloss', 'enhanced', 'comments'],
  words: [
    'insert-after',
    'insert-before',
    'delete-word',
    'split-word',
    'merge-words',
    'token',
    'add-node',
    'edit-node',
  ],
  boundaries: ['split-sentence', 'merge-sentences'],
  sentence: ['accept', 'skip', 'flag', 'previous', 'next'],
  view: ['zoom-in', 'zoom-out', 'fit', 'pane', 'enter-pane', 'whole-graph', 'figure'],
} as const;

/** The same for a phrase tree, where a key keeps its meaning as far as it can. */
export const PHRASE_ACTIONS = {
  move: [
    'left',
    'right',
    'up',
    'down',
    'extend-left',
    'extend-right',
    'first',
    'last',
    'next-doubt',
    'previous-doubt',
    'cancel',
  ],
  edit: [
    'label',
    'bracket',
    'dissolve',
    'rank-1',
    'rank-2',
    'rank-3',
    'head',
    'root',
    'function',
    'tag',
    'pin',
    'unpin-all',
  ],
  empties: ['empty-after', 'empty-before', 'coindex'],
  annotate: ['edit-word', 'lemma', 'gloss', 'comments'],
  words: ['insert-after', 'insert-before', 'split-word', 'merge-words'],
  boundaries: EDITOR_ACTIONS.boundaries,
  sentence: EDITOR_ACTIONS.sentence,
  view: ['zoom-in', 'zoom-out', 'fit', 'pane', 'figure'],
} as const;

export type EditorAction =
  | (typeof EDITOR_ACTIONS)[keyof typeof EDITOR_ACTIONS][number]
  | (typeof PHRASE_ACTIONS)[keyof typeof PHRASE_ACTIONS][number];

const NAMED_KEYS: Record<string, EditorAction | undefined> = {
  ArrowLeft: 'left',
  ArrowRight: 'right',
  ArrowUp: 'up',
  Home: 'first',
  End: 'last',
  Tab: 'next-doubt',
  Escape: 'cancel',
  ' ': 'pin',
  Enter: 'accept',
  Delete: 'delete-word',
  ArrowDown: 'enter-pane',
  PageUp: 'previous',
  PageDown: 'next',
};

const CHARACTERS: Record<string, EditorAction | undefined> = {
  1: 'rank-1',
  2: 'rank-2',
  3: 'rank-3',
  h: 'head',
  r: 'root',
  l: 'label',
  t: 'tag',
  s: 'skip',
  f: 'flag',
  p: 'previous',
  n: 'next',
  q: 'next-problem',
  e: 'edit-word',
  m: 'lemma',
  g: 'gloss',
  d: 'enhanced',
  c: 'comments',
  i: 'insert-after',
  x: 'split-word',
  j: 'merge-words',
  w: 'token',
  o: 'add-node',
  v: 'pane',
  '+': 'zoom-in',
  '=': 'zoom-in',
  '-': 'zoom-out',
  0: 'fit',
};

const SHIFTED: Record<string, EditorAction | undefined> = {
  i: 'insert-before',
  x: 'split-sentence',
  j: 'merge-sentences',
  o: 'edit-node',
  d: 'whole-graph',
  f: 'figure',
};

const PHRASE_CHARACTERS: Record<string, EditorAction | undefined> = { b: 'bracket', u: 'function', k: 'coindex' };

type Counterparts = Partial<Record<EditorAction, EditorAction>>;
const IN_PHRASES: Counterparts = {
  'enter-pane': 'down',
  'delete-word': 'dissolve',
  'add-node': 'empty-after',
  'edit-node': 'empty-before',
};
const SHIFTED_IN_PHRASES: Counterparts = { left: 'extend-left', right: 'extend-right', pin: 'unpin-all' };

export function editorAction(
  press: KeyPress,
  focus: Focus,
  structure: Structure = 'dependencies',
): EditorAction | null {
  if (!isPlain(press, focus)) return null;
  const action = arcAction(press, focus);
  if (structure === 'dependencies') return action;
  if (!action) return PHRASE_CHARACTERS[character(press)] ?? null;
  const meant = (press.shiftKey ? SHIFTED_IN_PHRASES[action] : null) ?? IN_PHRASES[action] ?? action;
  return (
    Object.values(PHRASE_ACTIONS)
      .flat()
      .find((known) => known === meant) ?? null
  );
}

/** While several words are selected, a letter begins their label. L and B open the empty box, as always. */
export function labelLetter(press: KeyPress, focus: Focus): string | null {
  const opensBox = !press.shiftKey && ['l', 'b'].includes(character(press));
  return isPlain(press, focus) && /^\p{L}$/u.test(press.key) && !opensBox ? press.key : null;
}

function arcAction(press: KeyPress, focus: Focus): EditorAction | null {
  const named = NAMED_KEYS[press.key];
  if (!named) return (press.shiftKey ? SHIFTED[character(press)] : null) ?? CHARACTERS[character(press)] ?? null;
  if (focus === 'control') return null;
  return named === 'next-doubt' && press.shiftKey ? 'previous-doubt' : named;
}

/** Only moving and zooming go on while a key is held: a held Enter must not accept trees unseen. */
export function isRepeatable(action: EditorAction): boolean {
  return [...EDITOR_ACTIONS.move, ...PHRASE_ACTIONS.move, 'zoom-in', 'zoom-out'].some(
    (repeatable) => repeatable === action,
  );
}
