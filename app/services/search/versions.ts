import type { Agreement, Unpaired, Version } from '../../api/compare.ts';
import type { Requests } from '../../api/requests.ts';
import { formatConllu, parseConllu } from '../../formats/conllu/block.ts';
import { InputError } from '../../formats/problem.ts';
import { AgreementTally } from '../../search/compare/agreement.ts';
import { pairSentences, spell, type Identity } from '../../search/compare/pairing.ts';
import type { Connection } from '../../store/connection.ts';
import { readCorpus } from '../../store/corpora.ts';
import { selectSentences } from '../../store/listing.ts';
import { readSentence } from '../../store/sentences.ts';
import { mapInSlices } from '../../store/slices.ts';
import {
  insertVersion,
  insertVersionSentence,
  readPairedRevisions,
  readTheirSentence,
  readVersionHeading,
  removeVersion,
} from '../../store/versions.ts';
import { commentValue, sentenceText, type Sentence } from '../../treebank/sentence.ts';
import { findTreeFault } from '../../treebank/tree.ts';
import type { Job } from '../project/jobs.ts';
import { isProjectFile, type Project } from '../project/project.ts';
import { oneByOne, readFiles } from '../files/reading.ts';

const MOST_UNPAIRED = 1000;

interface TheirSentence extends Identity {
  file: string;
  line: number;
  conllu: string;
}

/** Keeps the sentences that have a partner in the corpus, and reports the others. The corpus is not changed. */
export function importVersion(project: Project, { corpusId, files }: Requests['importVersion']): Promise<Version> {
  const { db } = project;
  readCorpus(db, corpusId);
  const name = files.map((file) => file.name).join(', ');
  if (files.some(({ path }) => isProjectFile(project, path)))
    throw new InputError({ file: name, line: null, cause: 'this is the project itself, not a treebank' });
  return project.jobs.start({ kind: 'import', corpusId, runId: null }, async (job) => {
    const theirs: TheirSentence[] = [];
    const source = readFiles(files, { options: {}, skipUnreadable: false, onProblem: () => undefined }, job);
    for await (const { sentence, file, line } of oneByOne(source))
      theirs.push({ ...identify(sentence), file, line, conllu: formatConllu(sentence) });
    return db.write(() => saveVersion(db, corpusId, name, theirs, job));
  });
}

export async function deleteVersion({ db }: Project, { versionId }: Requests['deleteVersion']): Promise<null> {
  await db.write(() => removeVersion(db, versionId));
  return null;
}

export async function measureAgreement(
  { db }: Project,
  { versionId }: Requests['measureAgreement'],
): Promise<Agreement> {
  const tally = new AgreementTally();
  await mapInSlices(await pairedSentences(db, versionId), ({ id }) => {
    const [{ analysis }, theirs] = [readSentence(db, id), readTheirSentence(db, versionId, id)];
    if (spell(analysis.sentence.words) === spell(theirs.words)) tally.add(analysis, theirs);
  });
  return tally.agreement();
}

/** In corpus order. */
export async function pairedSentences(db: Connection, versionId: number): Promise<{ id: number; revision: number }[]> {
  const ids = await selectSentences(db, readVersionHeading(db, versionId).corpusId, {});
  const revisions = readPairedRevisions(db, versionId);
  return ids.flatMap((id) => {
    const revision = revisions.get(id);
    return revision === undefined ? [] : { id, revision };
  });
}

function identify(sentence: Sentence): Identity {
  return { name: commentValue(sentence, 'sent_id') || null, spelling: spell(sentence.words) };
}

async function saveVersion(
  db: Connection,
  corpusId: number,
  name: string,
  theirs: TheirSentence[],
  job: Job,
): Promise<Version> {
  const ids = await selectSentences(db, corpusId, {});
  const mine = await mapInSlices(ids, (id) => identify(readSentence(db, id).analysis.sentence));
  const tally = new AgreementTally();
  const pairs: { id: number; conllu: string; by: 'id' | 'words' }[] = [];
  const unpaired: Unpaired[] = [];
  job.report('Pairing sentences', null);
  await mapInSlices(pairSentences(mine, theirs), (pairing, index) => {
    job.signal.throwIfAborted();
    const { conllu, file, line, name } = theirs[index];
    const sentence = parseConllu(conllu);
    if ('reason' in pairing || findTreeFault(sentence.words.map(({ head }) => head))) {
      unpaired.push({
        file,
        line,
        name,
        text: sentenceText(sentence),
        reason: 'reason' in pairing ? pairing.reason : 'broken',
      });
      return;
    }
    pairs.push({ id: ids[pairing.mine], conllu, by: pairing.by });
    tally.add(readSentence(db, ids[pairing.mine]).analysis, sentence);
  });
  if (pairs.length === 0)
    throw new InputError({
      file: name,
      line: null,
      cause: 'none of its sentences can be paired with one of this corpus',
    });
  const pairedById = pairs.filter(({ by }) => by === 'id').length;
  const version = {
    name,
    importedAt: Date.now(),
    pairedById,
    pairedByWords: pairs.length - pairedById,
    missing: ids.length - pairs.length,
    unpaired: unpaired.slice(0, MOST_UNPAIRED),
    unpairedCount: unpaired.length,
    agreement: tally.agreement(),
  };
  const id = insertVersion(db, corpusId, version);
  await mapInSlices(pairs, (pair) => insertVersionSentence(db, id, pair.id, pair.conllu));
  return { id, ...version };
}
