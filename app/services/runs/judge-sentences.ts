/** What a judge makes of a corpus, and of sentences that she types. */
import { packCorpus } from '../../../engine/corpus/corpus.ts';
import type { ModelSource } from '../../../engine/process/engine.ts';
import type { Requests } from '../../api/requests.ts';
import type { Explanation, JudgedSentence } from '../../api/views.ts';
import { limitWords } from '../../formats/nbest/lines.ts';
import { readCorpus } from '../../store/corpora.ts';
import { ProjectError } from '../../store/errors.ts';
import { insertOddness } from '../../store/judging.ts';
import { selectSentences } from '../../store/listing.ts';
import { readRun } from '../../store/runs.ts';
import { readSentence } from '../../store/sentences.ts';
import { batchesOf, mapInSlices } from '../../store/slices.ts';
import { lineSplitter } from '../judging/files-words.ts';
import type { Job } from '../project/jobs.ts';
import type { Project } from '../project/project.ts';
import { ENGINE_BATCH } from './annotating.ts';
import { bareTokens, formsOf } from './forms.ts';
import { drawableTree } from './phrase-trees.ts';

const MOST_JUDGED = 1000;

/** Stores the oddness of every sentence, the excluded ones too, so that she can see whether they deserve it. */
export async function measureOddness(
  { db, engine }: Project,
  runId: number,
  model: ModelSource,
  job: Job,
): Promise<void> {
  const ids = await selectSentences(db, readRun(db, runId).corpusId, {});
  let done = 0;
  for await (const batch of batchesOf(ids, ENGINE_BATCH)) {
    job.signal.throwIfAborted();
    job.report('Judging', done / ids.length);
    const sentences = await mapInSlices(batch, (id) => bareTokens(formsOf(readSentence(db, id).analysis.sentence)));
    const oddness = await engine.oddness(model, packCorpus(sentences));
    await db.write(() => batch.forEach((id, index) => insertOddness(db, runId, id, oddness[index])));
    done += batch.length;
  }
}

export async function judgeSentences(
  project: Project,
  { runId, text }: Requests['judgeSentences'],
): Promise<JudgedSentence[]> {
  const { db, engine } = project;
  const model = requireJudge(project, runId);
  const { language } = readCorpus(db, readRun(db, runId).corpusId);
  const lines = text.toWellFormed().split(/[\r\n]/);
  const sentences = lines.map((line) => line.trim()).filter(Boolean);
  if (sentences.length > MOST_JUDGED)
    throw new ProjectError(
      `That is more than ${MOST_JUDGED} sentences. Import them as a corpus, or use “espalier score”.`,
    );
  const split = lineSplitter((await engine.outline(model)).forms, { language });
  const forms = sentences.map((line, index) => limitWords(split(line), 'the typed text', index + 1));
  const corpus = packCorpus(forms.map(bareTokens));
  const [scores, oddness] = [await engine.score(model, corpus), await engine.oddness(model, corpus)];
  return sentences
    .map((sentence, index) => ({
      text: sentence,
      forms: forms[index],
      score: scores[index],
      oddness: oddness[index],
    }))
    .sort((one, other) => one.oddness - other.oddness);
}

export async function explainSentence(
  project: Project,
  { runId, forms }: Requests['explainSentence'],
): Promise<Explanation> {
  const { parse, ...reasons } = await project.engine.explain(requireJudge(project, runId), bareTokens(forms));
  return { for: reasons.for, against: reasons.against, parse: parse && drawableTree({ ...parse, forms }) };
}

function requireJudge({ db, model }: Project, runId: number): ModelSource {
  if (!readRun(db, runId).judges) throw new ProjectError(`Run ${runId} trained no judge.`);
  return model(runId);
}
