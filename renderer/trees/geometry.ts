/** The drawing's measures. Arcs end at y = 0, with the levels above and the rows of text below. */
const LEVEL_HEIGHT = 23;
export const LABEL_HEIGHT = 18;
export const MARGIN = 28;

/** Baselines of the rows that every sentence has, and the height of those that some have. */
export const ROWS = { form: 25, tag: 46, bottom: 55, extra: 20, guesses: 39 };

const CORNER = 9;

/** The rectangle that holds a whole drawing. */
export type Frame = Record<'x' | 'y' | 'width' | 'height', number>;

export function levelY(level: number): number {
  return -(level * LEVEL_HEIGHT + 4);
}

export function arcPath(headX: number, dependentX: number, top: number): string {
  if (headX === dependentX) return `M${dependentX} ${top}V-5`;
  const radius = Math.min(CORNER, Math.abs(dependentX - headX) / 2);
  const turn = Math.sign(dependentX - headX) * radius;
  return `M${headX} 0V${top + radius}q0 ${-radius} ${turn} ${-radius}H${dependentX - turn}q${turn} 0 ${turn} ${radius}V-5`;
}

export function arrowPath(x: number): string {
  return `M${x} 1l-3.4 -7.5h6.8z`;
}

/** A wavy underline, centred on x = 0. */
export function wavePath(width: number, y: number): string {
  const bends = Math.floor(width / 3);
  return `M${-1.5 * bends} ${y}q1.5 -2.5 3 0${'t3 0'.repeat(bends - 1)}`;
}
