/** The phrase grammars. Unless a command runs them, they run on this thread, and times are CPU seconds. */
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { PhraseParser } from '../../engine/constituency/parser.ts';
import { BracketScorer } from '../../engine/evaluation/evalb.ts';
import { findMethod } from '../../engine/methods/registry.ts';
import { localJob } from '../../engine/process/job.ts';
import { bareWords, packTrees, phraseTreebank } from '../engine/constituency/treebanks.ts';
import { dataPath } from '../support/data.ts';
import { cpuSecondsOf, timeCommand } from './command.ts';
import { SPLIT, spread } from './learner.ts';
import { startTable } from './table.ts';

const METHODS = ['latent-generative', 'latent-discriminative', 'multiscale'];
const CURVE = [10, 50, 200, 1000];

export function cpuSeconds() {
  const { user, system } = process.cpuUsage();
  return (user + system) / 1e6;
}

async function treebankOf(language) {
  const [train, test] = await Array.fromAsync(['train', SPLIT], (split) => phraseTreebank(language, split));
  return { train, test: test.filter(({ words }) => words.length <= 40) };
}

/** Each stage, with the time from the start until its last iteration. */
async function learn(id, train, settings = {}) {
  const [method, trees, started, seconds] = [findMethod(id), packTrees(train), cpuSeconds(), []];
  const report = ({ point }) => point && (seconds[/^\w+ (\d)/.exec(point.phase)?.[1] ?? 0] = cpuSeconds() - started);
  const data = { trees, text: trees, dictionary: trees, startModel: null, seed: 1 };
  const { stages } = await method.learn(data, method.settings.parse(settings), localJob({ checkStop() {}, report }));
  return stages.map((stage, splits) => ({ ...stage, splits, seconds: seconds[splits] }));
}

async function measure(stage, test, decoding) {
  const model = await stage.finish();
  const [parser, scorer, started] = [new PhraseParser(model), new BracketScorer(), cpuSeconds()];
  const parses = test.map((tree) => parser.bracket(bareWords(tree), null, decoding));
  const rate = test.length / (cpuSeconds() - started);
  for (const [index, tree] of test.entries()) scorer.add(tree, parses[index]);
  return { ...scorer.scores(), rate, parameters: model.portrait.parameters };
}

const COLUMNS = ['splits', 'F1', 'exact', 'tags', 'unscored', 'weights', 'training s', 'sentences/s'];

async function cellsOf(stage, test, decoding) {
  const { f1, exact, tags, errors, parameters, rate } = await measure(stage, test, decoding);
  const whole = [errors, parameters, stage.seconds, rate].map((number) => Math.round(number).toLocaleString('en'));
  return [String(stage.splits), f1, exact, tags, ...whole];
}

/** On English, at each size. */
export function phraseMethod(id, settings = {}) {
  return async () => {
    const { train, test } = await treebankOf('en');
    const row = startTable(`${[id, ...Object.values(settings)].join(', ')} on English`, COLUMNS);
    const stages = await learn(id, train, settings);
    for (const stage of stages.slice(1)) row(await cellsOf(stage, test));
    row((await cellsOf(stages.at(-1), test, 'viterbi')).with(0, `${stages.length - 1}, Viterbi`));
  };
}

export function phraseLanguage(language) {
  return async () => {
    const row = startTable(`The same defaults on ${language}`, ['method', 'trees', ...COLUMNS]);
    const { train, test } = await treebankOf(language);
    for (const id of METHODS)
      row([id, String(train.length), ...(await cellsOf((await learn(id, train)).at(-1), test))]);
  };
}

export async function phraseCurve() {
  const row = startTable('F1 of auto (and its training s), by number of trees', ['language', ...CURVE.map(String)]);
  for (const language of ['en', 'is', 'ja']) {
    const { train, test } = await treebankOf(language);
    const cells = await Array.fromAsync(CURVE, async (count) => {
      const stage = (await learn('auto', spread(train, count))).at(-1);
      return `${(await measure(stage, test)).f1.toFixed(1)} (${stage.seconds.toFixed(1)})`;
    });
    row([language, ...cells]);
  }
}

export async function phraseCommand() {
  const folder = mkdtempSync(join(tmpdir(), 'espalier-bench-'));
  const trees = dataPath('constituency/en-gum/train.ptb.gz');
  const command = ['train', '--method', METHODS[0], '--trees', trees, '-o', join(folder, 'model')];
  try {
    const { seconds, megabytes } = await timeCommand(...command);
    const row = startTable(`train --method ${METHODS[0]} on English`, ['seconds', 'CPU seconds', 'peak MB']);
    row([seconds, cpuSecondsOf(...command), megabytes]);
  } finally {
    rmSync(folder, { recursive: true });
  }
}
