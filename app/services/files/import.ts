import type { Results } from '../../api/contract.ts';
import type { InputFile, Requests } from '../../api/requests.ts';
import type { ImportPreview, ImportReport } from '../../api/views.ts';
import { InputError } from '../../formats/problem.ts';
import type { CorpusHeading } from '../../store/corpora.ts';
import { Staging } from '../../store/staging.ts';
import type { TreeUse } from '../../treebank/analysis.ts';
import { PHRASES_KEY } from '../../treebank/phrases/stored.ts';
import { BLANK, commentValue, sentenceText, textDirection, type Sentence } from '../../treebank/sentence.ts';
import type { Job } from '../project/jobs.ts';
import { isProjectFile, type Project } from '../project/project.ts';
import { readFiles, type Reading } from './reading.ts';
import { refreshSoon } from '../runs/refresh.ts';

const MOST_PROBLEMS = 100;
const SAMPLE_SENTENCES = 5;
const MOST_TAGS = 100;

type Batches = AsyncIterable<Sentence[]> | Iterable<Sentence[]>;

/** All the sentences arrive, or none: the project is not touched until the last has been read. */
export function importSentences(
  project: Project,
  heading: CorpusHeading,
  trees: TreeUse,
  read: (job: Job) => Batches,
): Promise<number> {
  return project.jobs.start({ kind: 'import', corpusId: null, runId: null }, async (job) => {
    const staging = new Staging(project.db, heading, trees);
    try {
      for await (const batch of read(job)) await staging.add(batch);
      job.signal.throwIfAborted();
      const corpusId = await staging.land((fraction) => {
        job.signal.throwIfAborted();
        job.report('Saving', fraction);
      });
      project.emit({ kind: 'corpus', corpusId });
      return corpusId;
    } finally {
      await staging.discard();
    }
  });
}

export async function importFiles(project: Project, request: Requests['importFiles']): Promise<Results['importFiles']> {
  const { files, corpus, language, trees, skipUnreadable } = request;
  refuseProjectFile(project, files);
  const report = emptyReport();
  const options = { ...request.options, language: request.options.language ?? (language || undefined) };
  const corpusId = await importSentences(project, { name: corpus, language, remark: '' }, trees, async function* (job) {
    yield* readCounting(files, { options, skipUnreadable }, report, job);
    if (report.sentences > 0) return;
    const file = files.map(({ name }) => name).join(', ');
    throw new InputError(report.errors[0] ?? { file, line: null, cause: 'there is no sentence to import' });
  });
  refreshSoon(project, corpusId);
  return { ...report, corpusId };
}

/** Reads the files through, and changes nothing. */
export async function previewImport(
  project: Project | null,
  { files, options }: Requests['previewImport'],
): Promise<ImportPreview> {
  if (project) refuseProjectFile(project, files);
  const preview: ImportPreview = {
    ...emptyReport(),
    files: [],
    columns: null,
    taggedWords: 0,
    tags: [],
    tagCount: 0,
    trees: 0,
    phraseTrees: 0,
    direction: 'ltr',
    sample: [],
  };
  const onOpen: Reading['onOpen'] = ({ name, format, encoding, columns }) => {
    preview.files.push({ name, format, encoding });
    preview.columns ??= columns;
  };
  const unwatched: Job = { signal: new AbortController().signal, report: () => undefined };
  const tags = new Map<string, number>();
  for await (const batch of readCounting(files, { options, skipUnreadable: true, onOpen }, preview, unwatched)) {
    for (const sentence of batch) {
      if (preview.sample.length < SAMPLE_SENTENCES) preview.sample.push(sentence);
      const hasPhrases = commentValue(sentence, PHRASES_KEY) !== null;
      if (hasPhrases || sentence.words.some(({ head }) => head !== null)) preview.trees++;
      if (hasPhrases) preview.phraseTrees++;
      for (const { upos, xpos } of sentence.words) {
        const tag = upos === BLANK ? xpos : upos;
        if (tag !== BLANK) tags.set(tag, (tags.get(tag) ?? 0) + 1);
      }
    }
  }
  const ranked = [...tags].sort(([, one], [, other]) => other - one);
  preview.tags = ranked.slice(0, MOST_TAGS).map(([tag]) => tag);
  preview.tagCount = ranked.length;
  preview.taggedWords = ranked.reduce((sum, [, count]) => sum + count, 0);
  preview.direction = textDirection(preview.sample.map(sentenceText).join(' '));
  return preview;
}

async function* readCounting(
  files: InputFile[],
  reading: Omit<Reading, 'onProblem'>,
  report: ImportReport,
  job: Job,
): AsyncGenerator<Sentence[]> {
  const onProblem: Reading['onProblem'] = (kind, problem) => {
    if (++report[`${kind}Count`] <= MOST_PROBLEMS) report[`${kind}s`].push(problem);
  };
  for await (const batch of readFiles(files, { ...reading, onProblem }, job)) {
    report.sentences += batch.length;
    for (const { sentence } of batch) report.words += sentence.words.length;
    yield batch.map(({ sentence }) => sentence);
  }
}

function emptyReport(): ImportReport {
  return { sentences: 0, words: 0, warnings: [], warningCount: 0, errors: [], errorCount: 0 };
}

// Closing a second handle on the file would also drop the locks that SQLite holds on it.
function refuseProjectFile(project: Project, files: InputFile[]): void {
  const own = files.find(({ path }) => isProjectFile(project, path));
  if (own) throw new InputError({ file: own.name, line: null, cause: 'this is the project itself, not a treebank' });
}
