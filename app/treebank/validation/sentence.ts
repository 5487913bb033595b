import { rowsOf } from '../rows.ts';
import type { Sentence } from '../sentence.ts';
import { checkCells } from './cells.ts';
import type { Finding } from './finding.ts';
import { checkGuidelines } from './guidelines.ts';
import { checkComments, checkText } from './metadata.ts';
import { Scheme, type Inventory } from './scheme.ts';
import { checkEnhancedGraph, checkTree } from './structure.ts';

/** Every rule that the sentence breaks, in the order of its words. A null inventory is that of Universal Dependencies. */
export function validateSentence(sentence: Sentence, inventory: Inventory | null): Finding[] {
  const scheme = new Scheme(inventory);
  const rows = rowsOf(sentence);
  return [
    ...checkComments(sentence),
    ...rows.flatMap((row) => checkCells(row, scheme)),
    ...checkText(sentence, rows),
    ...checkTree(sentence),
    ...checkEnhancedGraph(rows, scheme),
    ...(scheme.hasUdLabels ? checkGuidelines(sentence.words, scheme.hasUdTags) : []),
  ].sort((one, other) => (one.word ?? 0) - (other.word ?? 0));
}

/** Only the rules that need no other row, for a sentence that could not be read whole. */
export function validateRows(sentence: Sentence, inventory: Inventory | null): Finding[] {
  const scheme = new Scheme(inventory);
  return rowsOf(sentence).flatMap((row) => checkCells(row, scheme));
}
