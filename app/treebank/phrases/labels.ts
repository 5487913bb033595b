/** The parts of a label such as `NP-SBJ-1`: a category, function tags, and marks (indices, and all after a `;`). */
import { splitLabel } from './tree.ts';

const MARKS = /(?<=.)(?:[-=]\d+(?=[-=;]|$)|;.*)/g;
/** `=1` marks gapping, and counts with `-1`. */
const INDEX = /(?<=^[^;]+)[-=](\d+)(?=[-=;]|$)/g;

/** What a model knows of a label. */
export function bareLabel(label: string): string {
  return label.replace(MARKS, '');
}

export function marksOf(label: string): string {
  return label.match(MARKS)?.join('') ?? '';
}

export function indicesOf(label: string): number[] {
  return Array.from(label.matchAll(INDEX), ([, index]) => Number(index));
}

/** In the place of those that it had; for null, with none. */
export function withIndex(label: string, index: number | null): string {
  return label.replace(INDEX, '').replace(/(?=;|$)/, index === null ? '' : `-${index}`);
}

/** Adds the function tag, or takes it away if the label has it. */
export function toggleFunction(label: string, tag: string): string {
  const { category, functions } = splitLabel(label);
  const tags = functions.includes(tag) ? functions.filter((other) => other !== tag) : [...functions, tag];
  return [category, ...tags].join('-') + marksOf(label);
}
