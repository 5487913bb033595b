import { spawnSync } from 'node:child_process';
import { readFileSync, writeFileSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { packCorpus, withoutTree } from '../../engine/corpus/corpus.ts';
import { Engine } from '../../engine/process/engine.ts';
import { forkEngine } from '../../engine/process/fork.ts';
import { dataPath } from '../support/data.ts';
import { LAUNCHER, timeCommand, withEnglish } from './command.ts';
import { learn, splitsOf, spread } from './learner.ts';
import { inTurn, median, startTable } from './table.ts';

const STARTS = 11;
const HUNDRED_SETTINGS = [
  'smoothing=0,0.1,0.3,1,3',
  'locality=0,-0.1,-0.2,-0.4,-0.6',
  'initializer=zero,harmonic,local,random',
];

export const commands = () => withEnglish(timeCommands);

async function timeCommands(folder, text) {
  const [trees, model] = ['trees.conllu', 'model'].map((name) => join(folder, name));
  writeFileSync(trees, spread(readFileSync(text, 'utf8').split(/(?<=\n\n)/), 200).join(''));
  const row = startTable('Commands on English train', ['', 'runs', 'seconds', 'peak MB']);
  const time = async (name, rounds, ...args) => {
    const runs = await inTurn(Array(rounds).keys(), () => timeCommand(...args));
    const [seconds, megabytes] = ['seconds', 'megabytes'].map((key) => median(runs.map((run) => run[key])));
    row([name, String(rounds), seconds.toFixed(2), megabytes.toFixed(0)]);
  };
  const train = ['train', '--text', text, '-o', model];
  const sweep = ['--method', 'em', ...HUNDRED_SETTINGS.flatMap((values) => ['--set', values])];
  await time('`train`, no trees', 5, ...train);
  await time('`train`, 200 trees', 3, ...train, '--trees', trees);
  await time('`parse --threads 1` of the text, with that model', 1, 'parse', model, text, '--threads', '1');
  await time(
    'a sweep of 100 settings of `em`, selected on dev',
    1,
    ...train,
    ...sweep,
    '--select',
    dataPath('ud/en/dev.conllu.gz'),
  );
}

export async function runningEngine() {
  const { train, test } = splitsOf('ud/en');
  // Other trees each time, so that only what the text alone decides is remembered, as in the app.
  const runs = await inTurn([5, 4, 3, 2, 1, 0], (skipped) =>
    learn('auto', { text: train, trees: spread(train.slice(skipped), 200) }),
  );
  const row = startTable('In a running engine', ['', 'first', 'median of the next five']);
  const print = (name, [first, ...later], digits) => row([name, first.toFixed(digits), median(later).toFixed(digits)]);
  print(
    'retraining on 200 trees, s',
    runs.map(({ seconds }) => seconds),
    2,
  );

  const engine = new Engine(forkEngine, 1);
  const model = { key: 'bench', read: () => runs.at(-1).model };
  const corpus = packCorpus(test.map(withoutTree));
  try {
    await engine.annotate(model, packCorpus([]));
    const rates = await inTurn(Array(6).keys(), async () => {
      const started = performance.now();
      await engine.annotate(model, corpus);
      return (1000 * corpus.starts.at(-1)) / (performance.now() - started);
    });
    print('labelled parsing on one thread, words a second', rates, 0);
  } finally {
    await engine.close();
  }
}

export async function startUp() {
  await timeCommand('--version'); // Builds what is stale.
  const row = startTable('`espalier --version`, median ms', [
    'started by',
    'espalier',
    'that Node with nothing to run',
  ]);
  const PATH = process.env.PATH?.split(delimiter).filter((folder) => !folder.includes('node_modules'));
  // Node 20 would read those certificates at every start, which no program can prevent.
  const env = { ...process.env, PATH: PATH?.join(delimiter), NODE_EXTRA_CA_CERTS: undefined };
  const time = (node, ...args) => {
    const times = Array.from({ length: STARTS }, () => {
      const started = performance.now();
      if (spawnSync(node, args, { env }).status !== 0) throw new Error(`${node} ${args.join(' ')} failed`);
      return performance.now() - started;
    });
    return median(times);
  };
  for (const node of [process.execPath, 'node']) {
    const version = spawnSync(node, ['--version'], { env, encoding: 'utf8' }).stdout?.trim();
    if (version) row([`Node ${version}`, time(node, LAUNCHER, '--version'), time(node, '-e', '')]);
  }
}
