import type { Level } from '../grammar/level.ts';

/** Each symbol's subcategories, named by the halves taken on the way down: `''`, then `0` and `1`, then `00`, … */
export type Hierarchy = string[][];

/** A trained level, and what its portrait needs. */
export interface Refinement {
  level: Level;
  hierarchy: Hierarchy;
  parameters: number;
  /** The same level from other random starts. */
  fellows?: Level[];
}

export const sizesOf = (hierarchy: Hierarchy): number[] => hierarchy.map(({ length }) => length);

export function splitHierarchy(
  hierarchy: Hierarchy,
  shouldSplit: (symbol: number, subcategory: number) => boolean,
): Hierarchy {
  return hierarchy.map((paths, symbol) =>
    paths.flatMap((path, at) => (shouldSplit(symbol, at) ? [`${path}0`, `${path}1`] : path)),
  );
}

/** For each symbol, the coarser subcategory that each finer one lies in. */
export function coarserOf(fine: Hierarchy, coarse: Hierarchy): number[][] {
  return fine.map((paths, symbol) =>
    paths.map((path) => coarse[symbol].findIndex((prefix) => path.startsWith(prefix))),
  );
}
