/**
 * Minimum error rate training (Och 2003). Along a line through the weights each hypothesis's score is a straight line,
 * and a list's winner changes only at the corners of their upper envelope. So BLEU along it is known exactly.
 */
import type { Random } from '../../optimize/random.ts';
import { addCounts, bleuOf, noCounts, type BleuCounts } from './bleu.ts';

export interface Candidate {
  features: number[];
  counts: BleuCounts;
}

const RESTARTS = 4;
const LEAST_GAIN = 1e-6;
/** Corners closer than this differ only by rounding. */
const NARROWEST = 1e-9;

function weigh(features: number[], weights: number[]): number {
  let sum = 0;
  for (let index = 0; index < weights.length; index++) sum += features[index] * weights[index];
  return sum;
}

/** Of each list's winner. Of equals, the first wins. */
export function bleuUnder(lists: Candidate[][], weights: number[]): number {
  const sum = noCounts();
  for (const list of lists) {
    const scores = list.map(({ features }) => weigh(features, weights));
    const best = scores.reduce((one, other) => Math.max(one, other));
    addCounts(sum, list[scores.indexOf(best)].counts);
  }
  return bleuOf(sum);
}

/** The step along `direction` with the highest BLEU: the middle of its stretch, and of equal stretches the nearest. */
export function searchLine(
  lists: Candidate[][],
  weights: number[],
  direction: number[],
): { step: number; bleu: number } {
  const sum = noCounts();
  const corners = lists.flatMap((list) => {
    const winners = envelopeOf(list, weights, direction);
    addCounts(sum, winners[0].counts);
    return winners.slice(1).map(({ from, counts }, index) => ({ at: from, counts, before: winners[index].counts }));
  });
  corners.sort((one, other) => one.at - other.at);
  let best = { step: (corners.at(0)?.at ?? 1) - 1, bleu: bleuOf(sum) };
  for (const [index, { at, counts, before }] of corners.entries()) {
    addCounts(sum, before, -1);
    addCounts(sum, counts);
    const next = corners.at(index + 1)?.at ?? at + 2;
    const [step, bleu] = [(at + next) / 2, bleuOf(sum)];
    const isBetter = bleu > best.bleu || (bleu === best.bleu && Math.abs(step) < Math.abs(best.step));
    if (isBetter && next - at > NARROWEST) best = { step, bleu };
  }
  return best;
}

/** The candidates that win somewhere on the line, each with the step from which it does. */
function envelopeOf(list: Candidate[], weights: number[], direction: number[]): { from: number; counts: BleuCounts }[] {
  const lines = list.map(({ features, counts }) => ({
    slope: weigh(features, direction),
    height: weigh(features, weights),
    from: -Infinity,
    counts,
  }));
  const winners: typeof lines = [];
  for (const line of lines.sort((one, other) => one.slope - other.slope || other.height - one.height)) {
    if (winners.at(-1)?.slope === line.slope) continue;
    for (let last = winners.at(-1); last; last = winners.at(-1)) {
      line.from = (last.height - line.height) / (line.slope - last.slope);
      if (line.from > last.from) break;
      winners.pop();
    }
    winners.push(line);
  }
  return winners;
}

/** Climbs from `start` and from a few random points. `pause` is told the share that is done, between line searches. */
export async function tuneWeights(
  lists: Candidate[][],
  start: number[],
  random: Random,
  pause: (fraction: number) => Promise<void>,
): Promise<{ weights: number[]; bleu: number }> {
  const anywhere = (): number[] => start.map(() => 2 * random() - 1);
  const axes = start.map((_, axis) => start.map((_, other) => Number(other === axis)));
  const pointAt = (weights: number[]): { weights: number[]; bleu: number } => {
    const size = weights.reduce((sum, weight) => sum + Math.abs(weight), 0) || 1;
    const scaled = weights.map((weight) => weight / size);
    return { weights: scaled, bleu: bleuUnder(lists, scaled) };
  };
  let best = pointAt(start);
  for (let climb = 0; climb <= RESTARTS; climb++) {
    let point = climb === 0 ? best : pointAt(anywhere());
    for (let before = null; before !== point;) {
      before = point;
      for (const direction of [...axes, ...axes.map(anywhere)]) {
        await pause(climb / (RESTARTS + 1));
        const { step, bleu } = searchLine(lists, point.weights, direction);
        if (bleu <= point.bleu + LEAST_GAIN) continue;
        const moved = pointAt(point.weights.map((weight, axis) => weight + step * direction[axis]));
        if (moved.bleu > point.bleu) point = moved;
      }
    }
    if (point.bleu > best.bleu) best = point;
  }
  return best;
}
