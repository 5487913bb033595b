import assert from 'node:assert/strict';
import { gunzipSync, gzipSync } from 'node:zlib';
import { PhraseParser } from '../../engine/constituency/parser.ts';
import type { PhraseAnnotation } from '../../engine/corpus/brackets.ts';
import { Judge } from '../../engine/language/judge.ts';
import { runTraining } from '../../engine/methods/training.ts';
import { describeModel } from '../../engine/model/description.ts';
import { decodeAnyModel } from '../../engine/model/file.ts';
import type { AnyModel } from '../../engine/model/model.ts';
import { Parser } from '../../engine/model/parser.ts';
import { ModelError } from '../../engine/process/errors.ts';
import { isTree } from '../engine/enumeration.ts';
import { bare, judgeRequest, toyText, toyTrees } from '../engine/language/toy-language.ts';
import { quietJob, sentence, TOY_TREES } from '../engine/sentences.ts';
import { isNumberArray, mutateJson } from './json.ts';
import { mutateBytes, oneOf } from './mutation.ts';
import type { Target } from './run.ts';

const SMALL_TABLE_BYTES = 1024;
const WORDS = sentence('the/DET dog sings/VERB ,/PUNCT new');
const BARE_WORDS = [
  ...toyText(1, 1)[0]
    .slice(0, 4)
    .map((token) => ({ ...token, xpos: '_' })),
  ...bare('New'),
];

/** Tables of hashed weights may have any length that is a power of two, and short ones are quick to read. */
function shrinkTable(_key: string, value: unknown) {
  const bytes = isNumberArray(value) && Buffer.from(value, 'base64');
  const isTable = bytes && bytes.length > 4 * SMALL_TABLE_BYTES && Number.isInteger(Math.log2(bytes.length));
  return isTable ? bytes.toString('base64', 0, SMALL_TABLE_BYTES) : value;
}

/** The contents of its file. */
export async function trainSmall(method: string, options) {
  const { model } = await runTraining(judgeRequest(method, options), quietJob);
  const file = JSON.parse(gunzipSync(model).toString(), shrinkTable);
  use(decodeAnyModel(gzipSync(JSON.stringify(file))));
  return file;
}

const isCell = (text: string) => /^[^\t\r\n]+$/.test(text);
const isChance = (chance: number) => chance >= 0 && chance <= 1.001;

function use(model: AnyModel) {
  describeModel(model);
  if (model.kind === 'judge') useJudge(new Judge(model), model.scorer.kind === 'trigrams');
  else if (model.kind)
    checkPhrases(new PhraseParser(model).bracket(BARE_WORDS, null, model.levels.length % 2 ? 'viterbi' : 'max-rule'));
  else useParser(new Parser(model));
}

function useParser(parser: Parser) {
  const { heads, labels, tags, xpos = [], confidence } = parser.advise(WORDS);
  assert.ok(isTree(heads), 'the heads are a tree');
  assert.ok([...labels, ...tags, ...xpos].every(isCell), 'labels and tags can be written');
  assert.ok(confidence.every(isChance), 'confidences are probabilities');
}

function useJudge(judge: Judge, samples: boolean) {
  const { score, oddness, parse } = judge.explain(BARE_WORDS);
  assert.ok(!Number.isNaN(score) && !Number.isNaN(oddness), 'scores are numbers');
  if (parse) checkPhrases(parse);
  if (samples) judge.sample(1, 1);
}

function checkPhrases({ brackets, tags }: PhraseAnnotation) {
  const { length } = BARE_WORDS;
  assert.ok(
    brackets.every(({ start, end }) => start >= 0 && start < end && end <= length),
    'brackets hold words',
  );
  assert.ok(
    tags.length === length && [...tags, ...brackets.map(({ label }) => label).filter(Boolean)].every(isCell),
    'labels and tags can be written',
  );
  assert.ok(
    brackets.every(({ confidence }) => isChance(confidence)),
    'confidences are probabilities',
  );
}

/** A model that loads must also work. */
function modelTarget(trainings: [method: string, options: object][]): Target<{ bytes: Uint8Array; change: string }> {
  let files;
  return {
    async prepare() {
      files ??= await Array.fromAsync(trainings, (training) => trainSmall(...training));
    },
    make(random) {
      const sound = oneOf(random, files);
      const file = random() < 0.03 ? mutateJson(sound, random) : { ...sound, model: mutateJson(sound.model, random) };
      const bytes = gzipSync(JSON.stringify(file), { level: 0 });
      return { bytes: random() < 0.03 ? mutateBytes(bytes, random) : bytes, change: findChange(sound, file) };
    },
    check({ bytes }) {
      try {
        use(decodeAnyModel(bytes));
        return true;
      } catch (error) {
        if (error instanceof ModelError) return false;
        throw error;
      }
    },
  };
}

const settings = { iterations: 2 };
const [text, phrases] = [toyText(30, 1), toyTrees(10, 1)];

export const MODEL_TARGETS = {
  'dependency-models': modelTarget([
    ['auto', { trees: TOY_TREES, settings: { crossing: true } }],
    ['em', { text: TOY_TREES, settings }],
    ['contrastive', { text: TOY_TREES, settings }],
    ['hmm-em', { text: TOY_TREES, dictionary: TOY_TREES, settings }],
    ['word-classes', { text: TOY_TREES }],
  ]),
  'phrase-models': modelTarget([
    ['auto', { phrases }],
    ['latent-generative', { phrases, settings: { splits: 1 } }],
    ['latent-discriminative', { phrases, settings: { ...settings, splits: 1 } }],
    ['multiscale', { phrases, settings: { ...settings, splits: 1 } }],
  ]),
  'judging-models': modelTarget([
    ['trigram', { text }],
    ['ngram-svm', { text }],
    ['pcfg-score', { text, phrases }],
    ['latent-svm', { text, phrases, settings: { iterations: 1 } }],
  ]),
};

/** For the report of a fault. */
function findChange(before, after): string {
  const isAlike =
    before && after && typeof after === 'object' && Object.keys(before).length === Object.keys(after).length;
  const key = isAlike && Object.keys(before).find((name) => before[name] !== after[name]);
  return key
    ? `${before.method ?? ''}.${key}${findChange(before[key], after[key])}`
    : ` = ${JSON.stringify(after)?.slice(0, 80)}`;
}
