import type { Requests } from '../../api/requests.ts';
import type { CorpusInventory, CorpusSummary, SentencePage } from '../../api/views.ts';
import { corpusIds, readCorpus, summarizeCorpus, writeCorpus } from '../../store/corpora.ts';
import { readAllowed, readInventory, writeAllowed } from '../../store/inventory.ts';
import { readRows } from '../../store/listing.ts';
import { selectPage } from '../../store/pages.ts';
import { hideCorpus, removeHiddenCorpus } from '../../store/parts.ts';
import { deactivateRun, writeStructure } from '../../store/structure.ts';
import type { Structure } from '../../treebank/analysis.ts';
import { baseLabel, UNIVERSAL, type Inventory } from '../../treebank/validation/scheme.ts';
import { learnSoon, stopLearning } from '../runs/learning.ts';
import { refreshSoon } from '../runs/refresh.ts';
import type { Project } from './project.ts';

export function listCorpora({ db }: Project): CorpusSummary[] {
  return corpusIds(db).map((id) => summarizeCorpus(db, id));
}

export async function updateCorpus(project: Project, request: Requests['updateCorpus']): Promise<null> {
  const { db } = project;
  const { corpusId } = request;
  await db.write(() => {
    const corpus = readCorpus(db, corpusId);
    const { name = corpus.name, language = corpus.language, learning = corpus.learning } = request;
    writeCorpus(db, { ...corpus, name, language, learning });
    if (request.allowed !== undefined) writeAllowed(db, corpusId, request.allowed);
  });
  if (request.structure) await switchStructure(project, corpusId, request.structure);
  if (request.learning === false) await stopLearning(project, corpusId);
  if (request.learning === true) learnSoon(project, corpusId);
  project.emit({ kind: 'corpus', corpusId });
  return null;
}

/** A dependency model goes on suggesting, since it gives brackets too. A phrase grammar gives no arcs. */
async function switchStructure(project: Project, corpusId: number, structure: Structure): Promise<void> {
  const { db } = project;
  if (readCorpus(db, corpusId).structure === structure) return;
  await project.jobs.stop((job) => job.corpusId === corpusId && job.kind !== 'import');
  const { activeRunId } = readCorpus(db, corpusId);
  const losesModel =
    structure === 'dependencies' &&
    activeRunId !== null &&
    (await project.engine.describe(project.model(activeRunId))).kind === 'phrases';
  await db.write(async () => {
    await writeStructure(db, corpusId, structure);
    if (losesModel) deactivateRun(db, corpusId);
  });
  refreshSoon(project, corpusId);
  learnSoon(project, corpusId);
}

export async function deleteCorpus(project: Project, { corpusId }: Requests['deleteCorpus']): Promise<null> {
  const { db } = project;
  readCorpus(db, corpusId);
  project.stale?.delete(corpusId);
  await project.jobs.stop((job) => job.corpusId === corpusId);
  await db.write(() => hideCorpus(db, corpusId));
  project.emit({ kind: 'corpus', corpusId });
  await removeHiddenCorpus(db, corpusId);
  return null;
}

/** A value that the corpus's own inventory does not allow is not offered, however often it has been used. */
export function inventory({ db }: Project, { corpusId }: Requests['inventory']): CorpusInventory {
  const allowed = readAllowed(db, corpusId);
  const used = { tags: readInventory(db, corpusId, 'tag'), labels: readInventory(db, corpusId, 'label') };
  const offer = (kind: keyof Inventory): string[] => {
    const own = allowed?.[kind] ?? [];
    if (own.length === 0) return [...new Set([...used[kind], ...UNIVERSAL[kind]])];
    return [
      ...new Set([...used[kind].filter((value) => own.includes(value) || own.includes(baseLabel(value))), ...own]),
    ];
  };
  const phrases = {
    phrase: readInventory(db, corpusId, 'phrase'),
    function: readInventory(db, corpusId, 'function'),
    partOfSpeech: readInventory(db, corpusId, 'partOfSpeech'),
    empty: readInventory(db, corpusId, 'empty'),
  };
  return { tags: offer('tags'), labels: offer('labels'), allowed, used, universal: UNIVERSAL, phrases };
}

export async function listSentences({ db }: Project, request: Requests['listSentences']): Promise<SentencePage> {
  const { total, ids } = await selectPage(db, request);
  return { total, rows: readRows(db, ids) };
}
