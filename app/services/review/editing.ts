import { isDeepStrictEqual } from 'node:util';
import type { Requests } from '../../api/requests.ts';
import type { Change } from '../../api/steps.ts';
import type { SentenceView, UndoResult } from '../../api/views.ts';
import { parseSource } from '../../formats/conllu/source.ts';
import type { Connection } from '../../store/connection.ts';
import { beginStep, recordChange, travel, type Travel } from '../../store/edit-log.ts';
import { readAnalysisAfter } from '../../store/history.ts';
import { selectSentences } from '../../store/listing.ts';
import { readSentence, requireCurrent, shownAnalysis, type StoredSentence } from '../../store/sentences.ts';
import { mapInSlices } from '../../store/slices.ts';
import { shownSuggestion, type Analysis, type Suggestion } from '../../treebank/analysis.ts';
import { applyEdit, EditError, type Edit } from '../../treebank/edits.ts';
import { replaceSentence } from '../../treebank/edits/source.ts';
import { mergeStored, splitStored } from './boundaries.ts';
import { learnSoon } from '../runs/learning.ts';
import type { Project } from '../project/project.ts';
import { viewAsStored, viewReparsed } from './sentence-view.ts';

/** The edit is on disk before the engine is asked anything. */
export async function editSentence(project: Project, request: Requests['editSentence']): Promise<SentenceView> {
  const { db } = project;
  const { corpusId, sentenceId } = await db.write(() => {
    const seen = asSeen(requireCurrent(readSentence(db, request.sentenceId)), request);
    const forms = seen.analysis.sentence.words.map(({ form }) => form);
    const stepId = beginStep(db, seen.corpusId, request.edit, forms);
    return { corpusId: seen.corpusId, sentenceId: record(db, stepId, seen, request.edit) };
  });
  const view = await viewReparsed(project, sentenceId, request.runId);
  announce(project, corpusId);
  return view;
}

export async function undoOrRedo(project: Project, corpusId: number, way: Travel): Promise<UndoResult | null> {
  const journey = await project.db.write(() => travel(project.db, corpusId, way));
  if (!journey) return null;
  const { sentenceId, ...step } = journey;
  const view = sentenceId === null ? null : await viewAsStored(project, sentenceId);
  announce(project, corpusId);
  return { ...step, view };
}

/** Counts the sentences that get the role, also those that had it already. */
export async function assignRole(project: Project, request: Requests['assignRole']): Promise<{ sentences: number }> {
  const { db } = project;
  const { corpusId, filter, role, every } = request;
  const edit: Edit = { kind: 'role', role };
  const sentences = await db.write(async () => {
    const finished = await selectSentences(db, corpusId, { ...filter, finished: true });
    const chosen = finished.filter((_, index) => index % every === 0);
    let stepId: number | undefined;
    await mapInSlices(chosen, (id) => {
      const stored = readSentence(db, id);
      if (stored.role === role) return;
      stepId ??= beginStep(db, corpusId, edit);
      recordChange(db, stepId, stored, applyEdit(shownAnalysis(stored), edit));
    });
    return chosen.length;
  });
  announce(project, corpusId);
  return { sentences };
}

/** Returns the id of the sentence that results. */
function record(db: Connection, stepId: number, seen: StoredSentence, change: Change): number {
  if (change.kind === 'split-sentence') return splitStored(db, stepId, seen, change.word);
  if (change.kind === 'merge-sentences') return mergeStored(db, stepId, seen);
  const edited =
    change.kind === 'restore'
      ? readAnalysisAfter(db, seen, change.stepId)
      : change.kind === 'source'
        ? replaceSentence(shownAnalysis(seen), parseSource(change.text.toWellFormed().normalize()))
        : applyEdit(shownAnalysis(seen), change);
  recordChange(db, stepId, seen, edited);
  return seen.id;
}

/** The sentence with the suggestions that were on screen, whatever a run has stored since. */
function asSeen(stored: StoredSentence, { revision, shown, runId }: Requests['editSentence']): StoredSentence {
  if (revision !== stored.revision)
    throw new EditError(
      'This sentence has been changed elsewhere. Look at it as it is now, then make your edit again.',
    );
  if (!fits(shown, stored.analysis))
    throw new EditError('The suggestions on screen do not belong to this sentence. Open it again.');
  if (isDeepStrictEqual(shown, shownSuggestion(shownAnalysis(stored)))) return stored;
  return { ...stored, suggestion: { ...shown, confidence: null, runId } };
}

function fits(shown: Suggestion, { pins, structure }: Analysis): boolean {
  if ('brackets' in shown) return structure === 'phrases' && shown.tags.length === pins.length;
  return (
    structure === 'dependencies' &&
    Object.values(shown).every((values) => values.length === pins.length) &&
    shown.heads.every((head, index) => pins[index].head || head === null || (head >= 0 && head <= pins.length))
  );
}

function announce(project: Project, corpusId: number): void {
  project.emit({ kind: 'corpus', corpusId });
  learnSoon(project, corpusId);
}
