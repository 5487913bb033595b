import { Readable } from 'node:stream';
import { finished } from 'node:stream/promises';
import { isDeepStrictEqual } from 'node:util';
import type { Results } from '../../api/contract.ts';
import type { ExportReport } from '../../api/files.ts';
import type { Requests, WriteFormat } from '../../api/requests.ts';
import { parseConllu } from '../../formats/conllu/block.ts';
import { TreebankOutput } from '../../formats/output.ts';
import { writeAtomically } from '../../formats/write.ts';
import { readCorpus } from '../../store/corpora.ts';
import { ProjectError } from '../../store/errors.ts';
import { readRowAt, selectSentences } from '../../store/listing.ts';
import { readSentence, shownAnalysis, type StoredSentence } from '../../store/sentences.ts';
import { batchesOf, mapInSlices } from '../../store/slices.ts';
import { pinnedWords, startAnalysis } from '../../treebank/analysis.ts';
import { storedPhrases } from '../../treebank/phrases/stored.ts';
import { findIdNode, openTree } from '../../treebank/phrases/working.ts';
import type { Sentence } from '../../treebank/sentence.ts';
import type { Job } from '../project/jobs.ts';
import { isProjectFile, type Project } from '../project/project.ts';
import { exportedPhrases } from '../review/exported-phrases.ts';

const BATCH = 500;

type Scope = Requests['exportCorpus']['scope'];

export async function exportCorpus(project: Project, request: Requests['exportCorpus']): Promise<ExportReport> {
  const { corpusId, path } = request;
  readCorpus(project.db, corpusId);
  refuseProjectFile(project, path);
  return project.jobs.start({ kind: 'export', corpusId, runId: null }, async (job) => {
    const output = new TreebankOutput(request.format, firstSentence(project, corpusId));
    await writeAtomically(path, formatCorpus(project, request, output, job));
    return output.report();
  });
}

/** Goes through an export without keeping its text, to tell what would be lost. */
export async function previewExport(
  project: Project,
  request: Requests['previewExport'],
): Promise<Results['previewExport']> {
  const format = request.format ?? suitedFormat(project, request.corpusId);
  if (format === 'conllu') return { format, losses: [] };
  const first = firstSentence(project, request.corpusId);
  const output = new TreebankOutput(format, first, { dryRun: true });
  const unwatched: Job = { signal: new AbortController().signal, report: () => undefined };
  await finished(Readable.from(formatCorpus(project, request, output, unwatched)).resume());
  // CorpusSearch, whose trees have ID nodes, reads only files that end in .psd.
  const extension = format === 'brackets' && first && findIdNode(openTree(first)) ? 'psd' : undefined;
  return { format, losses: output.report().losses, extension };
}

/** Phrase trees go back to the format that they came in, or else to brackets. CoNLL-U holds all that the others bring. */
export function suitedFormat({ db }: Project, corpusId: number): WriteFormat {
  const { structure } = readCorpus(db, corpusId);
  const first = readRowAt(db, corpusId, 1);
  const imported = first && storedPhrases(parseConllu(readSentence(db, first.id).original));
  return imported?.source ?? (structure === 'phrases' ? 'brackets' : 'conllu');
}

function firstSentence({ db }: Project, corpusId: number): Sentence | null {
  readCorpus(db, corpusId);
  const first = readRowAt(db, corpusId, 1);
  return first && readSentence(db, first.id).analysis.sentence;
}

async function* formatCorpus(
  { db }: Project,
  { corpusId, scope }: Requests['previewExport'],
  output: TreebankOutput,
  job: Job,
): AsyncGenerator<string> {
  const ids = await selectSentences(db, corpusId, scope === 'accepted' ? { status: 'accepted' } : {});
  let written = 0;
  for await (const batch of batchesOf(ids, BATCH)) {
    job.signal.throwIfAborted();
    yield (await mapInSlices(batch, (id) => output.write(exportedSentence(readSentence(db, id), scope)))).join('');
    job.report('Writing', (written += batch.length) / ids.length);
  }
  yield output.end();
}

export async function saveFile(project: Project, { path, base64 }: Requests['saveFile']): Promise<null> {
  refuseProjectFile(project, path);
  await writeAtomically(path, [Buffer.from(base64, 'base64')]);
  return null;
}

function refuseProjectFile(project: Project, path: string): void {
  if (isProjectFile(project, path))
    throw new ProjectError(`${path} is the project itself. Export to a file of another name.`);
}

function exportedSentence(stored: StoredSentence, scope: Scope): Sentence {
  if (stored.structure === 'phrases') return exportedPhrases(stored, scope);
  if (scope === 'accepted') return { ...stored.analysis.sentence, words: pinnedWords(stored.analysis) };
  if (scope === 'edited' && !hasDecisions(stored)) return parseConllu(stored.imported);
  const { sentence, pins } = shownAnalysis(stored);
  if (sentence.words.some(({ head }) => head !== null)) return sentence;
  // Nobody has put a tree in the place of the imported one, which the editor hides unless it is trusted.
  const imported = parseConllu(stored.imported).words;
  if (imported.length !== sentence.words.length) return sentence;
  const words = sentence.words.map((word, index) => {
    const { head, deprel } = imported[index];
    return { ...word, head, deprel: pins[index].label ? word.deprel : deprel };
  });
  return { ...sentence, words };
}

/** A flag or a role is no decision about the sentence's analysis. */
function hasDecisions({ workingRevision, analysis, imported, trees }: StoredSentence): boolean {
  if (workingRevision === null) return false;
  const decided = { ...analysis.sentence, words: pinnedWords(analysis) };
  return !isDeepStrictEqual(decided, startAnalysis(parseConllu(imported), trees).sentence);
}
