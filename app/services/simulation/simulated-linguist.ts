import type { SentenceView } from '../../api/views.ts';
import { shownSuggestion, type Analysis, type Structure } from '../../treebank/analysis.ts';
import type { Edit } from '../../treebank/edits.ts';
import type { Project } from '../project/project.ts';
import { editSentence } from '../review/editing.ts';
import { viewReparsed } from '../review/sentence-view.ts';

/** What is corrected in each kind of tree. A correction to a punctuation mark counts under `punctuation` alone. */
export const CORRECTED = {
  dependencies: ['heads', 'labels', 'tags', 'punctuation'],
  phrases: ['brackets', 'labels', 'tags', 'punctuation'],
} as const;
export type Corrected = (typeof CORRECTED)[Structure][number];

/** Words read, without punctuation, and values corrected. */
export type Work = Record<'words' | Corrected, number>;

export interface Fix {
  edit: Edit;
  counts: Corrected;
}

/** Knows the gold analysis of one sentence. */
export interface Linguist {
  words: number;
  findFix(analysis: Analysis): Fix | null;
}

/** Far more than any tree takes. */
const MOST_FIXES_A_WORD = 50;

/** Corrects a sentence to its gold analysis one edit at a time, re-parsed after each, and accepts it. */
export async function correctAndAccept(project: Project, sentenceId: number, linguist: Linguist): Promise<Work> {
  const work: Work = { words: linguist.words, heads: 0, brackets: 0, labels: 0, tags: 0, punctuation: 0 };
  let view = await viewReparsed(project, sentenceId, null);
  let fixesLeft = MOST_FIXES_A_WORD * view.words;
  for (let fix = linguist.findFix(view.analysis); fix; fix = linguist.findFix(view.analysis)) {
    if (fixesLeft-- === 0) throw new Error(`No edits turn sentence ${view.position} into its gold tree.`);
    work[fix.counts]++;
    view = await edit(project, view, fix.edit);
  }
  await edit(project, view, { kind: 'accept' });
  return work;
}

function edit(project: Project, view: SentenceView, change: Edit): Promise<SentenceView> {
  if (!view.advice && !view.phraseAdvice)
    throw new Error('The engine could not parse a sentence, so the corrections cannot be counted.');
  const { id, revision, runId, analysis } = view;
  return editSentence(project, { sentenceId: id, revision, runId, shown: shownSuggestion(analysis), edit: change });
}
