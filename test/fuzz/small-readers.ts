/** The readers of all but treebanks. */
import assert from 'node:assert/strict';
import { randomUUID } from 'node:crypto';
import { rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { parseSource } from '../../app/formats/conllu/source.ts';
import { readNbestLists } from '../../app/formats/nbest/reader.ts';
import { InputError } from '../../app/formats/problem.ts';
import { readHeadRules } from '../../app/formats/read.ts';
import { readDictionary } from '../../app/services/runs/dictionary.ts';
import { FILE, textTarget } from './readers.ts';
import { SAMPLES } from './samples.ts';

const NBEST = `0 ||| owls fly ||| LM0= -9.1 TM0= -2 -3e-1 ||| -4.5
0 ||| fly owls ||| LM0= -12 TM0= -1 .5 ||| -6 ||| 0-1 1-0
2 ||| yes ||| lm: -1 w=2 ||| 0
`;
const warn = () => undefined;

async function checkDictionary(_, content: string | Buffer) {
  const path = join(tmpdir(), `espalier-fuzz-${randomUUID()}`);
  writeFileSync(path, content);
  const entries = await readDictionary({ path, name: FILE }, {}, warn).finally(() => rmSync(path));
  assert.ok(
    entries.flat().every((cell) => /^[^\t\r\n]+$/.test(cell)),
    'words and tags can be written',
  );
  return true;
}

export const SMALL_READER_TARGETS = {
  'n-best': textTarget([NBEST], async (bytes) => {
    const hypotheses = (await readNbestLists({ file: FILE, bytes, warn })).flat();
    assert.ok(hypotheses.every(({ features, total }) => [total, ...features.values()].every(Number.isFinite)));
    return true;
  }),
  dictionary: { ...textTarget(['owl NOUN\nfly VERB NOUN\nat night\tADV\n'], checkDictionary), atOnce: 100 },
  'head-rules': textTarget(['# Verbs\nVP|S* left VB* :HD VP\nNP right N*\n* left\n'], async (_, content) => {
    for (const { phrases, candidates } of readHeadRules(String(content), FILE))
      for (const pattern of [phrases, ...candidates]) pattern.test('NP-SBJ');
    return true;
  }),
  'typed-source': textTarget(SAMPLES.conllu.slice(0, 2), async (_, content) => {
    try {
      return parseSource(String(content)).words.length > 0;
    } catch (error) {
      throw error instanceof InputError ? new InputError({ ...error.problem, file: FILE }) : error;
    }
  }),
};
