export const text = {
  switchTo: { phrases: 'Switch the corpus to phrase trees', dependencies: 'Switch the corpus to dependencies' },
  switched: {
    phrases: 'Now phrase trees. The dependencies are kept, in case you switch back.',
    dependencies: 'Now dependencies. The phrase trees are kept, in case you switch back.',
  },
  usePhrases: 'Use phrase trees',
  noModel: 'No model yet: bracket words by hand, or let Espalier suggest the trees.',

  announce: (label: string, forms: string[], parent: string, state: string) =>
    [label, forms.join(' '), parent && `in ${parent}`, state].filter(Boolean).join(', '),
  hints: {
    idle: [
      ['← → ↑ ↓', 'node'],
      ['Shift+← →', 'select'],
      ['L', 'label'],
      ['B', 'bracket'],
      ['Del', 'dissolve'],
      ['1–3', 'move'],
      ['Space', 'pin'],
      ['Tab', 'next doubt'],
    ],
    words: [
      ['Shift+← →', 'more or fewer'],
      ['Esc', 'cancel'],
    ],
    picking: [
      ['← → ↑ ↓', 'move'],
      ['Enter', 'choose'],
      ['Esc', 'cancel'],
    ],
    dragging: [],
    typing: [
      ['↑ ↓', 'choose'],
      ['Enter', 'set'],
      ['Esc', 'cancel'],
    ],
  },
  picking: {
    parent: 'Choose its new parent',
    index: 'Choose the node to share an index with, or this one to take its index off',
  },
  dragging: 'Drop it on its new parent',
  typeLabel: 'Type a label to bracket these words',
  boxes: {
    relabel: 'Label',
    bracket: 'Label of the new phrase',
    function: 'Function tag',
    tag: 'Tag',
    empty: 'Label and text: NP *',
    'empty-before': 'Label and text: NP *',
    'empty-after': 'Label and text: NP *',
  },
  remove: 'remove',

  kinds: { phrase: 'Phrase', empty: 'Empty element' },
  words: (first: number, last: number) => `Words ${first}–${last}`,
  bracket: 'Bracket',
  dissolve: 'Dissolve',
  delete: 'Delete',
  otherParents: 'Other parents',
  moves: [(label: string) => `Into ${label}`, (label: string) => `Up to ${label}`, (label: string) => `Into ${label}`],
  toTop: 'Up to the top',
  nothingSelected: 'Select a phrase to change it, or some words to bracket them.',

  noDoubt: 'No phrase or tag of this sentence is doubtful.',
  selectFirst: 'Select a phrase or a word first.',
  bracketFirst: 'Bracket these words first: type a label.',
  noNearParent: ['No phrase stands just before it.', 'It is at the top already.', 'No phrase stands just after it.'],
  nothingToPick: { parent: 'There is no phrase to put it in.', index: 'Only phrases and empty elements have indices.' },
};
