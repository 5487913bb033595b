import assert from 'node:assert/strict';
import { gunzipSync, gzipSync } from 'node:zlib';
import { runTraining } from '../../engine/methods/training.ts';
import { describeModel } from '../../engine/model/description.ts';
import { decodeModel } from '../../engine/model/file.ts';
import { Parser } from '../../engine/model/parser.ts';
import { ModelError } from '../../engine/process/errors.ts';
import { isTree } from '../engine/enumeration.ts';
import { quietJob, requestFor, sentence, TOY_TREES } from '../engine/sentences.ts';
import { isNumberArray, mutateJson } from './json.ts';
import { mutateBytes, oneOf } from './mutation.ts';
import type { Target } from './run.ts';

const SMALL_TABLE_BYTES = 1024;
const WORDS = sentence('the/DET dog sings/VERB ,/PUNCT new');

/** Tables of hashed weights may have any length that is a power of two, and short ones are quick to read. */
function shrinkTable(_key: string, value: unknown) {
  const bytes = isNumberArray(value) && Buffer.from(value, 'base64');
  const isTable = bytes && bytes.length > 4 * SMALL_TABLE_BYTES && Number.isInteger(Math.log2(bytes.length));
  return isTable ? bytes.toString('base64', 0, SMALL_TABLE_BYTES) : value;
}

async function trainSmall(method: string, options) {
  const { model } = await runTraining(requestFor(method, options), quietJob);
  return JSON.parse(gunzipSync(model).toString(), shrinkTable);
}

const isCell = (text: string) => /^[^\t\r\n]+$/.test(text);
const isChance = (chance: number) => chance >= 0 && chance <= 1.001;

function use(model) {
  describeModel(model);
  const { heads, labels, tags, xpos = [], confidence } = new Parser(model).advise(WORDS);
  assert.ok(isTree(heads), 'the heads are a tree');
  assert.ok([...labels, ...tags, ...xpos].every(isCell), 'labels and tags can be written');
  assert.ok(confidence.every(isChance), 'confidences are probabilities');
}

/** A model that loads must also work. */
export async function modelTarget(): Promise<Target<{ bytes: Uint8Array; change: string }>> {
  const settings = { iterations: 2 };
  const files = [
    await trainSmall('auto', { trees: TOY_TREES, settings: { crossing: true } }),
    await trainSmall('em', { text: TOY_TREES, settings }),
    await trainSmall('contrastive', { text: TOY_TREES, settings }),
    await trainSmall('hmm-em', { text: TOY_TREES, dictionary: TOY_TREES, settings }),
    await trainSmall('word-classes', { text: TOY_TREES }),
  ];
  return {
    make(random) {
      const sound = oneOf(random, files);
      const file = random() < 0.03 ? mutateJson(sound, random) : { ...sound, model: mutateJson(sound.model, random) };
      const bytes = gzipSync(JSON.stringify(file), { level: 0 });
      return { bytes: random() < 0.03 ? mutateBytes(bytes, random) : bytes, change: findChange(sound, file) };
    },
    check({ bytes }) {
      try {
        use(decodeModel(bytes));
        return true;
      } catch (error) {
        if (error instanceof ModelError) return false;
        throw error;
      }
    },
  };
}

/** For the report of a fault. */
function findChange(before, after): string {
  const isAlike =
    before && after && typeof after === 'object' && Object.keys(before).length === Object.keys(after).length;
  const key = isAlike && Object.keys(before).find((name) => before[name] !== after[name]);
  return key
    ? `${before.method ?? ''}.${key}${findChange(before[key], after[key])}`
    : ` = ${JSON.stringify(after)?.slice(0, 80)}`;
}
