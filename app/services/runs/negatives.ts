/** Bad sentences, from which a judge learns what the language is not like. */
import type { Token } from '../../../engine/corpus/corpus.ts';
import { findMethod } from '../../../engine/methods/registry.ts';
import { SettingError } from '../../../engine/process/errors.ts';
import type { InputFile } from '../../api/requests.ts';
import { InputError } from '../../formats/problem.ts';
import { readSentences } from '../../formats/read.ts';
import type { Connection } from '../../store/connection.ts';
import { readCorpus } from '../../store/corpora.ts';
import { ProjectError } from '../../store/errors.ts';
import type { Negatives } from '../../store/judging.ts';
import { selectSentences } from '../../store/listing.ts';
import { readSentence } from '../../store/sentences.ts';
import { mapInSlices } from '../../store/slices.ts';
import { bareWord, type Sentence } from '../../treebank/sentence.ts';
import { toTokens } from '../tokens.ts';

export function isJudging(method: string): boolean {
  return findMethod(method).family === 'judging';
}

export function checkTakesNegatives(method: string): void {
  if (!isJudging(method)) throw new SettingError(`The method ${method} takes no bad sentences.`);
}

export async function gatherNegatives(
  db: Connection,
  corpusId: number,
  from: InputFile | 'excluded',
): Promise<Negatives> {
  if (from === 'excluded') {
    const ids = await selectSentences(db, corpusId, { excluded: true });
    if (ids.length === 0) throw new ProjectError('No sentence of this corpus is excluded.');
    return { name: null, sentences: await mapInSlices(ids, (id) => formsOf(readSentence(db, id).analysis.sentence)) };
  }
  // Bad sentences cannot be told apart by their punctuation.
  const options = { sentences: 'lines', language: readCorpus(db, corpusId).language } as const;
  const sentences = await Array.fromAsync(
    readSentences(from, options, () => undefined),
    ({ sentence }) => formsOf(sentence),
  );
  if (sentences.length === 0)
    throw new InputError({ file: from.name, line: null, cause: 'there is no sentence in it' });
  return { name: from.name, sentences };
}

export function formsOf({ words }: Sentence): string[] {
  return words.map(({ form }) => form);
}

export function bareTokens(forms: string[]): Token[] {
  return toTokens(forms.map(bareWord));
}
