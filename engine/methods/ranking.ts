import type { Settings } from './method.ts';

/** The model that a trial chose. */
export interface Contender {
  method: string;
  settings: Settings;
  seed: number;
  score: number | null;
}

/** The better score wins. A tie goes to the smaller settings, then seed, so that order never matters. */
export function beats(one: Contender, other: Contender): boolean {
  if (one.score !== other.score) return (one.score ?? -Infinity) > (other.score ?? -Infinity);
  const keys = Object.keys({ ...one.settings, ...other.settings }).sort();
  const [own, others] = [one, other].map(({ method, settings, seed }) => [
    method,
    ...keys.map((key) => settings[key] ?? ''),
    seed,
  ]);
  const first = own.findIndex((value, index) => value !== others[index]);
  if (first < 0) return false;
  return typeof own[first] === typeof others[first] ? own[first] < others[first] : `${own[first]}` < `${others[first]}`;
}
