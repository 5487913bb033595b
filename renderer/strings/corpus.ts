import { count, number } from './numbers.ts';

export const text = {
  emptyTitle: 'Bring in some sentences',
  emptyHelp:
    'Import plain text or a treebank (CoNLL-U, brackets and more), or drop the files on this window. Tags and trees are optional.',
  import: 'Import',
  export: 'Export',
  more: 'More actions',
  rename: 'Rename…',
  renameTitle: 'Rename corpus',
  save: 'Save',
  delete: 'Delete…',
  deleteTitle: (name: string) => `Delete “${name}”?`,
  deleteWarning: (sentences: number, reviewed: number) =>
    `Its ${count(sentences, 'sentence')}, ${number(reviewed)} of them edited or accepted, and all its runs leave the project. This cannot be undone.`,
  deleteSubmit: 'Delete corpus',

  induce: 'Induce trees',
  induceTitle: 'No suggestions yet',
  induceHelp: (trees: number) =>
    trees
      ? `Espalier learns from the ${count(trees, 'training tree')} and suggests a tree for each other sentence.`
      : 'Espalier learns a grammar from these sentences and suggests a tree for each.',
  induceUntagged: 'These words have no tags, so the first trees are rough. They improve as you tag and correct.',
  inducing: 'Inducing trees',
  trainingJudge: 'Training a judge',
  readyTitle: 'Every sentence has a tree',
  readyHelp: 'Correct a few, and the rest improve as you go.',
  review: 'Start reviewing',

  search: 'Find text or sentence id',
  status: 'Status',
  anyStatus: 'Any status',
  role: 'Role',
  anyRole: 'Any role',
  flagged: 'Flagged',
  usedBy: (runId: number, as: 'training' | 'selection') =>
    `${as === 'training' ? 'Training' : 'Selection'} trees of run ${runId}`,
  clearFilters: 'Clear filters',
  noMatch: 'No sentence matches',
  list: 'Sentences',
  position: '#',
  confidence: 'Confidence',

  statistics: 'Statistics',
  progress: 'Progress',
  finished: (finished: number, sentences: number) => `${number(finished)} of ${count(sentences, 'tree')} finished`,
  contents: 'Contents',
  trees: 'Trees',
  structures: { dependencies: 'Dependencies', phrases: 'Phrases' },
  vocabulary: { phrase: 'Phrase labels', function: 'Function tags', partOfSpeech: 'Parts of speech' },
  sentences: 'Sentences',
  words: 'Words',
  tagged: 'Tagged words',
  reference: 'Reference trees',
  feedback: 'Learning',
  trainingTrees: 'Training trees',
  selectionTrees: 'Selection trees',
  model: 'Model in use',
  run: (runId: number | null) => (runId === null ? 'None' : `Run ${runId}`),
  assignRoles: 'Assign roles…',

  rolesTitle: 'Assign roles',
  rolesHelp: (filtered: boolean) =>
    `Applies to the accepted and trusted trees ${filtered ? 'that match the filters' : 'of this corpus'}, as one step that you can undo. A tree has one role at a time.`,
  share: 'Which of them',
  every: (step: number) => (step === 1 ? 'All' : `One in ${step}`),
  assign: 'Assign',
  assigned: (trees: number, role: string) =>
    `${count(trees, 'tree')} now ${trees === 1 ? 'has' : 'have'} the role “${role}”.`,

  exportTitle: (name: string) => `Export ${name}`,
  scope: 'What to write',
  scopes: {
    working: {
      title: 'Everything, with suggestions',
      help: (sentences: number) => `All ${count(sentences, 'sentence')}, as the editor shows them.`,
    },
    edited: {
      title: 'Everything, with only my changes',
      help: (sentences: number) => `${count(sentences, 'sentence')} that you worked on, and the rest as imported.`,
    },
    accepted: {
      title: 'Accepted sentences only',
      help: (sentences: number) => `${count(sentences, 'sentence')} that you have accepted.`,
    },
  },
  unreviewed: (sentences: number) =>
    `${count(sentences, 'unreviewed sentence')} will carry the model’s suggestions, which nobody has checked.`,
  format: 'Format',
  exported: (sentences: number) => `Exported ${count(sentences, 'sentence')}.`,
};
