import type { ReviewResults } from '../api/contract.ts';
import type { Workspace } from '../services/project/workspace.ts';
import { assignRole, editSentence, undoOrRedo } from '../services/review/editing.ts';
import { checkPhraseTrees } from '../services/review/phrase-doubts.ts';
import { reviewQueue } from '../services/review/queue.ts';
import { viewReparsed } from '../services/review/sentence-view.ts';
import { readEffort, readHistory } from '../store/history.ts';
import { projectCalls, type Handlers } from './handlers.ts';

export function reviewHandlers(workspace: Workspace): Handlers<keyof ReviewResults> {
  const onProject = projectCalls(workspace);
  return {
    openSentence: onProject((project, { sentenceId }) => viewReparsed(project, sentenceId, null)),
    editSentence: onProject(editSentence),
    undo: onProject((project, { corpusId }) => undoOrRedo(project, corpusId, 'undo')),
    redo: onProject((project, { corpusId }) => undoOrRedo(project, corpusId, 'redo')),
    history: onProject(({ db }, { sentenceId }) => readHistory(db, sentenceId)),
    assignRole: onProject(assignRole),
    reviewQueue: onProject(reviewQueue),
    checkPhraseTrees: onProject(checkPhraseTrees),
    effortCurve: onProject(({ db }, { corpusId }) => readEffort(db, corpusId)),
  };
}
