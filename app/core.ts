import { z } from 'zod';
import { Engine } from '../engine/process/engine.ts';
import type { EngineLauncher } from '../engine/process/launcher.ts';
import type { CoreApi, Results } from './api/contract.ts';
import { requestSchemas, type Requests } from './api/requests.ts';
import type { EventSource } from './api/transport.ts';
import { fileHandlers } from './handlers/files.ts';
import { projectCalls, type Handlers } from './handlers/handlers.ts';
import { projectHandlers } from './handlers/project.ts';
import { runHandlers } from './handlers/runs.ts';
import { searchHandlers } from './handlers/search.ts';
import { completions } from './services/review/completion.ts';
import { deleteCorpus, inventory, listCorpora, listSentences, updateCorpus } from './services/project/corpora.ts';
import { assignRole, editSentence, undoOrRedo } from './services/review/editing.ts';
import { Events } from './services/project/events.ts';
import { reviewQueue } from './services/review/queue.ts';
import { viewReparsed } from './services/review/sentence-view.ts';
import { Workspace, type Folders } from './services/project/workspace.ts';
import { readEffort, readHistory } from './store/history.ts';

export interface CoreOptions extends Folders {
  launchEngine: EngineLauncher;
  threads?: number;
}

export interface Core {
  /** Checks every request against its schema. */
  api: CoreApi;
  events: EventSource;
  /** Stops all jobs, closes the project and ends the engine. */
  close(): Promise<void>;
}

export function createCore({ launchEngine, threads, ...folders }: CoreOptions): Core {
  const engine = new Engine(launchEngine, threads);
  const events = new Events();
  const workspace = new Workspace(folders, engine, events);
  return {
    api: validating(createHandlers(workspace)),
    events,
    close: async () => {
      // The jobs are told first, so that they count as stopped; then no call can wait on the engine for ever.
      await Promise.all([workspace.project?.jobs.close(), engine.close(), workspace.close()]);
    },
  };
}

function createHandlers(workspace: Workspace): Handlers {
  const onProject = projectCalls(workspace);
  return {
    ...fileHandlers(workspace),
    ...projectHandlers(workspace),
    ...runHandlers(workspace),
    ...searchHandlers(workspace),

    listCorpora: onProject(listCorpora),
    updateCorpus: onProject(updateCorpus),
    deleteCorpus: onProject(deleteCorpus),
    inventory: onProject(inventory),
    completions: onProject(completions),
    listSentences: onProject(listSentences),

    openSentence: onProject((project, { sentenceId }) => viewReparsed(project, sentenceId, null)),
    editSentence: onProject(editSentence),
    undo: onProject((project, { corpusId }) => undoOrRedo(project, corpusId, 'undo')),
    redo: onProject((project, { corpusId }) => undoOrRedo(project, corpusId, 'redo')),
    history: onProject(({ db }, { sentenceId }) => readHistory(db, sentenceId)),
    assignRole: onProject(assignRole),
    reviewQueue: onProject(reviewQueue),
    effortCurve: onProject(({ db }, { corpusId }) => readEffort(db, corpusId)),

    listJobs: () => workspace.project?.jobs.list() ?? [],
    stopJob: async ({ jobId }) => {
      await workspace.project?.jobs.stop(({ id }) => id === jobId);
      return null;
    },
  };
}

function validating(handlers: Handlers): CoreApi {
  const answer = async <Call extends keyof Requests>(call: Call, request: unknown): Promise<Results[Call]> => {
    const parsed = requestSchemas[call].safeParse(request);
    if (!parsed.success) throw new Error(`The request “${call}” is not valid.\n${z.prettifyError(parsed.error)}`);
    return handlers[call](parsed.data as Requests[Call]);
  };
  const calls = Object.keys(requestSchemas) as (keyof Requests)[];
  return Object.fromEntries(calls.map((call) => [call, (request: unknown) => answer(call, request)])) as CoreApi;
}
