/** Counts or probabilities. */
export type Tally<Key> = Map<Key, number>;

export function count<Key>(tally: Tally<Key>, key: Key, amount = 1): void {
  tally.set(key, (tally.get(key) ?? 0) + amount);
}

export function tallyOf<Owner, Key>(tallies: Map<Owner, Tally<Key>>, owner: Owner): Tally<Key> {
  const tally = tallies.get(owner) ?? new Map();
  tallies.set(owner, tally);
  return tally;
}

export function totalOf(tally: Tally<unknown>): number {
  return tally.values().reduce((sum, amount) => sum + amount, 0);
}

/** Probabilities from counts, to which the prior adds `weight` in all. */
export function smoothed<Key>(counts: Tally<Key>, prior: Tally<Key> = new Map(), weight = 0): Tally<Key> {
  const total = totalOf(counts) + weight;
  const chances = new Map(counts.entries().map(([key, amount]) => [key, amount / total]));
  if (weight > 0) for (const [key, chance] of prior) count(chances, key, (weight * chance) / total);
  return chances;
}

/** Without the keys that are far less likely than the likeliest. */
export function likely<Key>(chances: Tally<Key>, leastShare: number): Tally<Key> {
  const least = leastShare * Math.max(...chances.values());
  return smoothed(new Map(chances.entries().filter(([, chance]) => chance >= least)));
}
