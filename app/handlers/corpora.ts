import type { CorpusResults } from '../api/contract.ts';
import { deleteCorpus, inventory, listCorpora, listSentences, updateCorpus } from '../services/project/corpora.ts';
import type { Workspace } from '../services/project/workspace.ts';
import { completions } from '../services/review/completion.ts';
import { projectCalls, type Handlers } from './handlers.ts';

export function corpusHandlers(workspace: Workspace): Handlers<keyof CorpusResults> {
  const onProject = projectCalls(workspace);
  return {
    listCorpora: onProject(listCorpora),
    updateCorpus: onProject(updateCorpus),
    deleteCorpus: onProject(deleteCorpus),
    inventory: onProject(inventory),
    completions: onProject(completions),
    listSentences: onProject(listSentences),
  };
}
