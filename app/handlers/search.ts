import type { SearchResults } from '../api/search.ts';
import { Searcher } from '../search/searcher.ts';
import { adjudicate, openDifference } from '../services/search/adjudication.ts';
import { applyRewrite, listRewrites, previewRewrite } from '../services/search/rewrite.ts';
import { checkQuery, exportSearch, listInconsistencies, prepareSearch, search } from '../services/search/search.ts';
import { deleteVersion, importVersion, measureAgreement } from '../services/search/versions.ts';
import type { Workspace } from '../services/project/workspace.ts';
import { readVersions } from '../store/versions.ts';
import { projectCalls, type Handlers } from './handlers.ts';

export function searchHandlers(workspace: Workspace): Handlers<keyof SearchResults> {
  const onProject = projectCalls(workspace);
  const searcher = new Searcher();
  return {
    checkQuery,
    prepareSearch: onProject((project, request) => prepareSearch(project, searcher, request)),
    search: onProject((project, request) => search(project, searcher, request)),
    exportSearch: onProject((project, request) => exportSearch(project, searcher, request)),
    stopSearch: () => {
      searcher.stop();
      return null;
    },
    previewRewrite: onProject((project, request) => previewRewrite(project, searcher, request)),
    listRewrites: onProject(listRewrites),
    applyRewrite: onProject(applyRewrite),
    listInconsistencies: onProject((project, request) => listInconsistencies(project, searcher, request)),

    importVersion: onProject(importVersion),
    listVersions: onProject(({ db }, { corpusId }) => readVersions(db, corpusId)),
    deleteVersion: onProject(deleteVersion),
    measureAgreement: onProject(measureAgreement),
    openDifference: onProject(openDifference),
    adjudicate: onProject(adjudicate),
  };
}
