import { execFile, execFileSync } from 'node:child_process';
import { existsSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { skeletonsUpTo } from '../../engine/dependency/grammar/data.ts';
import { Engine } from '../../engine/process/engine.ts';
import { forkEngine } from '../../engine/process/fork.ts';
import { requestFor, treebank } from '../engine/sentences.ts';
import { dataPath } from '../support/data.ts';
import { withEnglish } from './command.ts';
import { inTurn, mean, median, startTable } from './table.ts';

const BASELINE = dataPath('../baseline/dmv.cpp');

const [ROUNDS, LONGEST] = [5, 40];
/** The baseline's iterations take longer, and are all alike. */
const [ITERATIONS, BASELINE_ITERATIONS] = [30, 10];

/** Prints the GFLOP/s of independent fused multiply-adds, on vectors of four and of eight floats. */
const PEAK_PROGRAM = `
#include <cstdio>
#include <ctime>
typedef float Four __attribute__((vector_size(16)));
typedef float Eight __attribute__((vector_size(32)));
template <class Vector> void measure(float factor) {
  const int lanes = sizeof(Vector) / sizeof(float);
  Vector sums[12];
  for (int k = 0; k < 12; k++) sums[k] = Vector{} + factor * k;
  clock_t start = clock();
  for (long step = 0; step < 10000000; step++)
    for (auto& sum : sums) sum = sum * factor + factor;
  double seconds = double(clock() - start) / CLOCKS_PER_SEC;
  volatile float kept = 0;
  for (auto& sum : sums) for (int lane = 0; lane < lanes; lane++) kept = kept + sum[lane];
  printf("%f ", 2 * 12 * lanes * 0.01 / seconds);
}
int main(int count, char**) { measure<Four>(0.5f * count); measure<Eight>(0.5f * count); }`;

function compile(source, program) {
  execFileSync('g++', ['-O3', '-march=native', '-std=c++20', '-o', program, source]);
  return async (...args) => (await promisify(execFile)(program, args)).stdout;
}

/** In the chart's dot products alone: a gap and two halves for each span, and twice that for the outside pass. */
function multiplyAdds(length) {
  let count = 0;
  for (let width = 1; width < length; width++) count += (length - width) * (2 * width + Math.max(0, width - 2));
  return 3 * count;
}

export async function emIteration() {
  if (existsSync(BASELINE)) await withEnglish(compare);
  else console.log(`Skipped em-iteration: ${BASELINE} is not there.`);
}

async function compare(folder, file) {
  const baseline = compile(BASELINE, join(folder, 'dmv'));
  const [peakSource, empty] = [join(folder, 'peak.cpp'), join(folder, 'empty.conllu')];
  writeFileSync(peakSource, PEAK_PROGRAM);
  writeFileSync(empty, '');
  const peak = compile(peakSource, join(folder, 'peak'));
  const text = treebank('ud/en/train');
  const settings = { 'max-length': LONGEST, initializer: 'zero', iterations: ITERATIONS, tolerance: 0 };
  const request = requestFor('em', { text, settings });
  const engines = [1, 2].map((threads) => new Engine(forkEngine, threads));
  const runBaseline = (iterations) =>
    baseline(file, empty, `maxlen=${LONGEST}`, `iters=${iterations}`, 'init=zero', 'time=1', 'trace=1');
  const secondsIn = (output) => Number(/(\S+) cpu s each/.exec(output)[1]);
  const rounds = await inTurn(Array(ROUNDS).keys(), async () => {
    const output = await runBaseline(BASELINE_ITERATIONS);
    const runs = await inTurn(engines, (engine) => engine.train(request));
    const objectives = Array.from(output.matchAll(/log-likelihood (\S+)/g), ([, value]) => Number(value));
    if (objectives.length !== BASELINE_ITERATIONS) throw new Error(`The baseline gave no trace: ${output}`);
    return {
      seconds: [secondsIn(output), ...runs.map(({ trace }) => median(trace.map((point) => point.seconds)))],
      gap: Math.max(...objectives.map((objective, index) => Math.abs(runs[0].trace[index].objective / objective - 1))),
      same: Buffer.from(runs[0].model).equals(runs[1].model),
      // Two cores of a virtual machine may share one's arithmetic units.
      paired: mean((await Promise.all([2, 2].map(runBaseline))).map(secondsIn)),
      peaks: (await peak()).trim().split(' ').map(Number),
    };
  }).finally(() => Promise.all(engines.map((engine) => engine.close())));

  const medianOf = (figure) => median(rounds.map(figure));
  const seconds = [0, 1, 2].map((run) => medianOf((round) => round.seconds[run]));
  const row = startTable(`An EM iteration on up to ${LONGEST} words: median of ${ROUNDS}`, [
    '',
    'ms',
    'times as fast as the row above',
  ]);
  for (const [run, name] of ['C++ baseline', 'Espalier, one thread', 'Espalier, two threads'].entries())
    row([name, 1000 * seconds[run], run ? (seconds[run - 1] / seconds[run]).toFixed(2) : '']);
  console.log(
    `\nLargest relative gap in log-likelihood: ${Math.max(...rounds.map(({ gap }) => gap)).toExponential(1)}.`,
  );
  console.log(`The same model on one thread and on two: ${rounds.every(({ same }) => same) ? 'yes' : 'NO'}.`);
  const ceiling = (2 * seconds[0]) / medianOf(({ paired }) => paired);
  console.log(`Two copies of the baseline at once do ${ceiling.toFixed(2)} times the work of one.`);

  const work = [...skeletonsUpTo(LONGEST, text)].reduce((sum, { words }) => sum + multiplyAdds(words.length), 0);
  const rate = (2 * work) / seconds[1] / 1e9;
  const rateRow = startTable('Single-precision arithmetic on one core', ['', 'GFLOP/s', 'the iteration’s share, %']);
  rateRow(['the iteration', rate, '']);
  for (const [index, bits] of [128, 256].entries()) {
    const most = medianOf(({ peaks }) => peaks[index]);
    rateRow([`peak with ${bits}-bit vectors`, most, (100 * rate) / most]);
  }
}
