/** How well scores tell real sentences from bad ones, in percent. */

export interface Contrasted<Item> {
  real: Item[];
  bad: Item[];
}

type Scores = Contrasted<number>;

/** A sentence passes with a score above the threshold. Both kinds count equally, however many there are of each. */
export function accuracy({ real, bad }: Scores, threshold: number): number {
  const passing = (scores: number[]): number => scores.filter((score) => score > threshold).length / scores.length;
  return 50 * (passing(real) + 1 - passing(bad));
}

/** The threshold with the highest accuracy. */
export function bestThreshold(scores: Scores): number {
  const cuts = cutsOf(scores);
  const gainOf = ({ real, bad }: Cut): number => real / scores.real.length - bad / scores.bad.length;
  return cuts.reduce((one, other) => (gainOf(other) > gainOf(one) ? other : one)).threshold;
}

/** The mean, over the recalls 0, 10 … 100%, of the best precision at that recall or more. */
export function averagePrecision(scores: Scores): number {
  const cuts = cutsOf(scores);
  let sum = 0;
  for (let tenths = 0; tenths <= 10; tenths++) {
    const reaching = cuts.filter(({ real }) => 10 * real >= tenths * scores.real.length);
    sum += reaching.reduce((best, { real, bad }) => Math.max(best, real / (real + bad)), 0);
  }
  return (100 * sum) / 11;
}

/** How often a real sentence outscores the bad one in the same place. A tie counts half. */
export function pairwiseAccuracy({ real, bad }: Scores): number {
  return (50 * real.reduce((sum, score, index) => sum + 1 + Math.sign(score - bad[index]), 0)) / real.length;
}

/** How many sentences of each kind lie above a threshold. */
interface Cut {
  threshold: number;
  real: number;
  bad: number;
}

/** One below each distinct score, from the top down. */
function cutsOf({ real, bad }: Scores): Cut[] {
  const ranked = [...real.map((score) => ({ score, isReal: true })), ...bad.map((score) => ({ score, isReal: false }))];
  ranked.sort((one, other) => other.score - one.score);
  const cuts: Cut[] = [];
  let found = 0;
  for (const [index, { score, isReal }] of ranked.entries()) {
    found += Number(isReal);
    const next = ranked[index + 1]?.score ?? score - 1;
    if (next < score) cuts.push({ threshold: (score + next) / 2, real: found, bad: index + 1 - found });
  }
  return cuts;
}
