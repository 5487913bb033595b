import type { ReadFormat } from '../api/choices.ts';
import type { InputFile } from '../api/files.ts';
import { formatCount, LIMITS } from '../api/limits.ts';
import type { Inventory } from '../treebank/validation/scheme.ts';
import { listMembers } from './collections.ts';
import { ConlluValidator, type Breach } from './conllu/validator.ts';
import type { ByteSource } from './decoding/bytes.ts';
import { detectEncoding } from './decoding/encoding.ts';
import { decodeLines } from './decoding/lines.ts';
import { SentenceGuard } from './guard.ts';
import { ForeignFile, InputError } from './problem.ts';
import { openTreebank, type Treebank } from './read.ts';

export interface Validation {
  file: string;
  sentences: number;
  /** In the order of their lines. */
  breaches: Breach[];
}

/** Each file that the path stands for. CoNLL-U is held to all rules, any other format to those of its reader. */
export async function* validateInput(
  input: InputFile,
  format: ReadFormat | undefined,
  inventory: Inventory | null,
): AsyncGenerator<Validation> {
  const { members, isCollection } = await listMembers(input);
  for (const { name, open } of members) {
    const source = await open();
    // What only looks like a table or like prose is most likely CoNLL-U gone wrong.
    const isNamedConllu = /\.(?:conllup?|cupt)(?:\.gz)?$/i.test(name);
    const treebank = await openTreebank(name, source, { format }).catch((error) => {
      if (error instanceof ForeignFile ? isCollection : error instanceof InputError && isNamedConllu) return null;
      throw error;
    });
    const found = treebank?.format;
    const isLoose = !found || (!format && (found === 'text' || (found === 'table' && isNamedConllu)));
    if (isLoose && isCollection && !isNamedConllu) continue;
    const isConllu = !treebank || isLoose || found === 'conllu' || found === 'conllup';
    const { sentences, breaches } = isConllu
      ? await validateConllu(name, source, inventory)
      : await validateByReading(treebank);
    yield { file: name, sentences, breaches: breaches.sort((one, other) => (one.line ?? 0) - (other.line ?? 0)) };
  }
}

export async function validateConllu(
  file: string,
  source: ByteSource,
  inventory: Inventory | null,
): Promise<Omit<Validation, 'file'>> {
  const encoding = await detectEncoding(source, file);
  const validator = new ConlluValidator(inventory);
  const guard = new SentenceGuard(file);
  let line = 0;
  for await (const lines of decodeLines(source.chunks(), encoding.name)) {
    for (const text of lines) {
      validator.read(text, ++line);
      if (text.trim()) guard.add(text.length + 1, line);
      else guard.release();
    }
    if (hasTooMany(validator.breaches)) return validator;
  }
  validator.end();
  const marks =
    encoding.name === 'UTF-8'
      ? await findHiddenMarks(source)
      : [{ line: encoding.warning?.line ?? 1, message: `the file must be UTF-8, but seems to be ${encoding.name}` }];
  return {
    sentences: validator.sentences,
    breaches: [...marks.map((mark): Breach => ({ ...mark, level: 1 })), ...validator.breaches],
  };
}

/** The first byte-order mark and the first CR, which decoding takes away. */
async function findHiddenMarks(source: ByteSource): Promise<Omit<Breach, 'level'>[]> {
  const marks: Omit<Breach, 'level'>[] = [];
  let line = 0;
  for await (const chunk of source.chunks()) {
    if (line === 0 && chunk.toString('utf8', 0, 3) === '\ufeff')
      marks.push({ line: 1, message: 'the file must not start with a byte-order mark' });
    const carriageReturn = chunk.indexOf('\r');
    line =
      Math.max(line, 1) +
      chunk.toString('latin1', 0, carriageReturn < 0 ? undefined : carriageReturn).split('\n').length -
      1;
    if (carriageReturn >= 0)
      return [...marks, { line, message: 'lines must end in LF alone, but from here on some have a CR' }];
  }
  return marks;
}

async function validateByReading({ items }: Treebank): Promise<Omit<Validation, 'file'>> {
  const validation: Omit<Validation, 'file'> = { sentences: 0, breaches: [] };
  for await (const batch of items) {
    for (const item of batch) {
      if (item.kind === 'sentence') validation.sentences++;
      else {
        const { line, cause } = item.problem;
        validation.breaches.push({
          line,
          level: item.kind === 'error' ? 1 : cause.startsWith('the tree is broken') ? 2 : 3,
          message: cause,
        });
      }
    }
    if (hasTooMany(validation.breaches)) break;
  }
  return validation;
}

/** If so, the last of them says that checking ends there. */
function hasTooMany(breaches: Breach[]): boolean {
  if (breaches.length <= LIMITS.problems) return false;
  const [{ line }] = breaches.splice(LIMITS.problems);
  breaches.push({
    line,
    level: 1,
    message: `after ${formatCount(LIMITS.problems)} problems, the rest was not checked`,
  });
  return true;
}
