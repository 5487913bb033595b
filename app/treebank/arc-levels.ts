/** How high each arc is drawn, from 1. Shortest first, each goes just above all that it overlaps; roots above all. */
export function arcLevels(arcs: { dependent: number; head: number }[], words: number): number[] {
  const lengths = arcs.map(({ dependent, head }) => (head ? Math.abs(head - dependent) : words));
  const heightAfter = new Int32Array(words + 1);
  const rootLevels = new Map<number, number>();
  const levels = arcs.map(() => 0);
  for (const index of [...arcs.keys()].sort((one, other) => lengths[one] - lengths[other])) {
    const { dependent, head } = arcs[index];
    const below = head ? heightAfter.subarray(Math.min(head, dependent), Math.max(head, dependent)) : heightAfter;
    const floor = head ? 0 : (rootLevels.get(dependent) ?? 0);
    levels[index] = 1 + below.reduce((highest, level) => Math.max(highest, level), floor);
    if (head) below.fill(levels[index]);
    else rootLevels.set(dependent, levels[index]);
  }
  return levels;
}
