// The clauses about phrase trees. None of them is valid in Grew, so a query without them never sees a phrase.
import type { Scanner, Token } from './scanner.ts';

const NODE_KINDS = ['phrase', 'empty', 'word', 'node'] as const;
export type NodeKind = (typeof NODE_KINDS)[number];

const RELATION_NAMES = [
  ...['idoms', 'idomsfirst', 'idomslast', 'idomsonly', 'doms'],
  ...['precedes', 'iprecedes', 'hassister', 'ccommands', 'sameindex'],
] as const;
export type TreeRelation = (typeof RELATION_NAMES)[number];

const RELATION = new RegExp(`(?:${RELATION_NAMES.join('|')}|i?dominates)(?![\\p{L}\\p{M}\\p{N}_])`, 'iuy');

/** In any case, as CorpusSearch takes them. */
export function takeTreeRelation(scanner: Scanner): TreeRelation | null {
  const word = scanner.take(RELATION)?.text.toLowerCase().replace('dominates', 'doms');
  return RELATION_NAMES.find((name) => name === word) ?? null;
}

/** Whether a name that has been read is the keyword in `phrase X`, and not a node called so. */
export function declaredKind({ text }: Token, scanner: Scanner): NodeKind | null {
  return (scanner.peek(/[\p{L}_]/uy) && NODE_KINDS.find((kind) => kind === text)) || null;
}
