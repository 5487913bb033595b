/** Likely errors among finished phrase trees. Finding them takes a parse of each, so it waits until she asks. */
import { categoryOf, crosses, sameSpan, type Bracket, type PhraseAnnotation } from '../../../engine/corpus/brackets.ts';
import { packCorpus } from '../../../engine/corpus/corpus.ts';
import type { Requests } from '../../api/requests.ts';
import { readCorpus } from '../../store/corpora.ts';
import { replaceDoubts, type Doubt } from '../../store/doubts.ts';
import { ProjectError } from '../../store/errors.ts';
import { selectSentences } from '../../store/listing.ts';
import { readSentence } from '../../store/sentences.ts';
import { batchesOf, mapInSlices } from '../../store/slices.ts';
import { pinnedBracketing } from '../../treebank/phrases/bracketing.ts';
import type { Job } from '../project/jobs.ts';
import type { Project } from '../project/project.ts';
import { pinnedTokens } from '../tokens.ts';

/** Small, so that Stop answers soon. */
const BATCH = 100;
const LEAST_DOUBT = 0.5;

/** From the end of the corpus, where the newest trees are. If it is stopped, what it has found stays. */
export async function checkPhraseTrees(project: Project, { corpusId }: Requests['checkPhraseTrees']): Promise<null> {
  const { db } = project;
  const { structure, activeRunId } = readCorpus(db, corpusId);
  if (structure !== 'phrases' || activeRunId === null)
    throw new ProjectError('Checking phrase trees takes a corpus of phrases and a model.');
  await project.jobs.start({ kind: 'check', corpusId, runId: null }, async (job) => {
    const ids = (await selectSentences(db, corpusId, { finished: true })).reverse();
    const doubts = await findDoubts(project, activeRunId, ids, job);
    await db.write(() => replaceDoubts(db, corpusId, doubts));
  });
  return null;
}

async function findDoubts({ db, engine, model }: Project, runId: number, ids: number[], job: Job): Promise<Doubt[]> {
  const doubts: Doubt[] = [];
  for await (const slice of batchesOf(ids, BATCH)) {
    if (job.signal.aborted) break;
    job.report('Parsing', doubts.length / ids.length);
    const batch = await mapInSlices(slice, (id) => readSentence(db, id));
    const parses = await engine.bracketAll(
      model(runId),
      packCorpus(batch.map(({ analysis }) => pinnedTokens(analysis))),
    );
    const found = await mapInSlices([...batch.entries()], ([index, { id, revision, analysis }]) => ({
      id,
      revision,
      doubt: doubtOf(pinnedBracketing(analysis)?.brackets ?? [], parses[index].brackets),
    }));
    doubts.push(...found);
  }
  return doubts.filter(({ doubt }) => doubt >= LEAST_DOUBT);
}

/** How sure the model is of a phrase that crosses one of hers, or stands in its place under another category. */
function doubtOf(hers: Bracket[], parsed: PhraseAnnotation['brackets']): number {
  const lacks = (brackets: Bracket[], one: Bracket): boolean =>
    !brackets.some((other) => sameSpan(one, other) && categoryOf(one.label) === categoryOf(other.label));
  const missed = hers.filter((bracket) => lacks(parsed, bracket));
  const rivals = parsed.filter(
    (rival) => lacks(hers, rival) && missed.some((bracket) => crosses(bracket, rival) || sameSpan(bracket, rival)),
  );
  return Math.max(0, ...rivals.map(({ confidence }) => confidence));
}
