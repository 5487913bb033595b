/** Bad sentences, from which a judge learns what the language is not like. */
import { findMethod } from '../../../engine/methods/registry.ts';
import { SettingError } from '../../../engine/process/errors.ts';
import type { InputFile } from '../../api/requests.ts';
import { InputError } from '../../formats/problem.ts';
import type { Connection } from '../../store/connection.ts';
import { readCorpus } from '../../store/corpora.ts';
import { ProjectError } from '../../store/errors.ts';
import type { Negatives } from '../../store/judging.ts';
import { selectSentences } from '../../store/listing.ts';
import { readSentence } from '../../store/sentences.ts';
import { mapInSlices } from '../../store/slices.ts';
import type { Reading } from '../files/reading.ts';
import { readForms } from '../judging/files-scoring.ts';
import type { Job } from '../project/jobs.ts';
import { formsOf } from './forms.ts';

/** Enough to show how the corpus cuts its words. */
const MOST_LOOKED_AT = 10_000;

export function checkTakesNegatives(method: string): void {
  if (!findMethod(method).settings.shape.samples)
    throw new SettingError(`The method ${method} takes no bad sentences.`);
}

/** Plain text is cut into words as the good sentences are, or a classifier would learn to spot the cuts. */
export async function readNegatives(
  file: InputFile,
  knownForms: string[],
  reading: Reading,
  job: Job,
): Promise<string[][]> {
  const sentences = (await Array.fromAsync(readForms(file, knownForms, reading, job))).filter(
    ({ length }) => length > 0,
  );
  if (sentences.length === 0)
    throw new InputError({ file: file.name, line: null, cause: 'there is no sentence in it' });
  return sentences;
}

export async function gatherNegatives(
  db: Connection,
  corpusId: number,
  from: InputFile | 'excluded',
): Promise<Negatives> {
  const formsAt = (id: number): string[] => formsOf(readSentence(db, id).analysis.sentence);
  const ids = await selectSentences(db, corpusId, { excluded: from === 'excluded' });
  if (from === 'excluded') {
    if (ids.length === 0) throw new ProjectError('No sentence of this corpus is excluded.');
    return { name: null, sentences: await mapInSlices(ids, formsAt) };
  }
  const known = (await mapInSlices(ids.slice(0, MOST_LOOKED_AT), formsAt)).flat();
  const { language } = readCorpus(db, corpusId);
  const reading = { options: { language }, skipUnreadable: false, onProblem: () => undefined };
  const unwatched = { signal: new AbortController().signal, report: () => undefined };
  return { name: from.name, sentences: await readNegatives(from, known, reading, unwatched) };
}
