import type { TracePoint } from '../../app/api/views.ts';
import type { ChartPoint } from '../controls/series.ts';

export interface Phase {
  name: string;
  points: { x: number; y: number }[];
}

/** One curve for each stretch of a trace whose objectives can be compared. */
function splitPhases(trace: TracePoint[]): Phase[] {
  const phases: Phase[] = [];
  for (const [index, { phase, iteration, objective }] of trace.entries()) {
    const before = trace[index - 1];
    if (phase !== before?.phase || iteration <= before.iteration) phases.push({ name: phase, points: [] });
    phases.at(-1)?.points.push({ x: iteration, y: objective });
  }
  return phases;
}

/** The phases that have enough points to be drawn by themselves. */
export function curvesOf(trace: TracePoint[]): Phase[] {
  return splitPhases(trace).filter(({ points }) => points.length > 1);
}

/** Several traces for one chart. Each breaks between its phases. */
export function overlay(traces: { name: string; trace: TracePoint[] }[]): ChartPoint[] {
  return traces.flatMap(({ name, trace }) =>
    splitPhases(trace).flatMap(({ points }, stretch) => points.map((point) => ({ ...point, series: name, stretch }))),
  );
}
