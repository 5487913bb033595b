import { z } from 'zod';
import { Engine } from '../engine/process/engine.ts';
import type { EngineLauncher } from '../engine/process/launcher.ts';
import type { CoreApi, Results } from './api/contract.ts';
import { requestSchemas, type Requests } from './api/requests.ts';
import type { EventSource } from './api/transport.ts';
import { corpusHandlers } from './handlers/corpora.ts';
import { fileHandlers } from './handlers/files.ts';
import type { Handlers } from './handlers/handlers.ts';
import { jobHandlers } from './handlers/jobs.ts';
import { projectHandlers } from './handlers/project.ts';
import { reviewHandlers } from './handlers/review.ts';
import { runHandlers } from './handlers/runs.ts';
import { searchHandlers } from './handlers/search.ts';
import { Events } from './services/project/events.ts';
import { Workspace, type Folders } from './services/project/workspace.ts';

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
  return {
    ...projectHandlers(workspace),
    ...fileHandlers(workspace),
    ...corpusHandlers(workspace),
    ...reviewHandlers(workspace),
    ...jobHandlers(workspace),
    ...runHandlers(workspace),
    ...searchHandlers(workspace),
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
