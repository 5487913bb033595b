import { z } from 'zod';
import type { Arcs } from './chart/arcs.ts';
import { sharedKernel } from './kernel.ts';

/** Turns a word's head posteriors into chances that hold: raise them to a power, then mix in an even spread. */
export const calibrationSchema = z.object({ sharpness: z.number().positive(), trust: z.number().min(0).max(1) });
export type Calibration = z.infer<typeof calibrationSchema>;

/** For models that no tree has checked. Induced grammars are right about a third of the time, and sure of it all. */
export const UNCHECKED: Calibration = { sharpness: 0.5, trust: 0.5 };

/** A word's posteriors from a model that did not see it, and the index of its true head among them. */
export interface HeldOutWord {
  posteriors: Float64Array;
  answer: number;
}

const LEAST_POSTERIOR = 1e-12;

export function calibrate(posteriors: Arcs, { sharpness, trust }: Calibration): Arcs {
  const chances = sharedKernel().raise(posteriors, sharpness, LEAST_POSTERIOR);
  const { length, values } = chances;
  // Of a word's entries one is the word itself, which is no choice.
  const evenShare = (1 - trust) / length;
  for (let row = 0; row < values.length; row += length + 1) {
    let total = 0;
    for (let arc = row; arc <= row + length; arc++) total += values[arc];
    const factor = trust / (total || 1);
    for (let arc = row; arc <= row + length; arc++) values[arc] = factor * values[arc] + evenShare;
  }
  return chances;
}

/** The true head's share of a word's posteriors, once they are raised to a power. */
function shareOfAnswer({ posteriors, answer }: HeldOutWord, sharpness: number): number {
  const raised = (posterior: number): number =>
    posterior < LEAST_POSTERIOR ? 0 : Math.exp(sharpness * Math.log(posterior));
  let total = 0;
  for (let head = 0; head < posteriors.length; head++) total += raised(posteriors[head]);
  return raised(posteriors[answer]) / (total || 1);
}

const SHARPNESSES = [0.3, 0.4, 0.5, 0.6, 0.7, 0.8, 0.9, 1];
const TRUSTS = [0.5, 0.7, 0.8, 0.9, 0.95, 0.98, 0.995];

/** The calibration that makes the true heads likeliest. With few words it stays near `expected`. */
export function fitCalibration(words: HeldOutWord[], expected: Calibration): Calibration {
  let best = { ...expected, score: -Infinity };
  for (const sharpness of SHARPNESSES) {
    const chances = words.map((word) => shareOfAnswer(word, sharpness));
    for (const trust of TRUSTS) {
      let score = -50 * ((sharpness - expected.sharpness) ** 2 + (trust - expected.trust) ** 2);
      for (let word = 0; word < words.length; word++)
        score += Math.log(trust * chances[word] + (1 - trust) / (words[word].posteriors.length - 1));
      if (score > best.score) best = { sharpness, trust, score };
    }
  }
  return { sharpness: best.sharpness, trust: best.trust };
}
