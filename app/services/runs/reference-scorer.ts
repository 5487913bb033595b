import { AttachmentScorer } from '../../../engine/evaluation/attachment.ts';
import { BracketScorer } from '../../../engine/evaluation/evalb.ts';
import type { RunSummary } from '../../api/views.ts';
import { parseConllu } from '../../formats/conllu/block.ts';
import { toTokens } from '../tokens.ts';
import type { Annotated } from './annotating.ts';
import { taggedTreeOf } from './phrase-trees.ts';

/** A run's own score: its suggestions against the reference trees of the sentences without pins. */
export class ReferenceScorer {
  readonly #arcs = new AttachmentScorer();
  readonly #brackets = new BracketScorer();

  add({ stored, suggestion }: Annotated): void {
    if (stored.importedTree !== 'reference' || stored.role !== null) return;
    const reference = parseConllu(stored.imported);
    if ('brackets' in suggestion) {
      const gold = taggedTreeOf(reference);
      if (gold) this.#brackets.add(gold, suggestion);
    } else {
      const { heads, labels } = suggestion;
      const found = reference.words.map((word, at) => ({ ...word, head: heads[at], deprel: labels[at] }));
      this.#arcs.add(toTokens(reference.words), toTokens(found));
    }
  }

  score(): RunSummary['score'] {
    const { uas, las, sentences, words } = this.#arcs.scores();
    if (words > 0) return { uas, las, sentences };
    const { precision, recall, f1, ...counts } = this.#brackets.scores();
    const scored = counts.sentences - counts.errors - counts.skipped;
    return scored > 0 ? { precision, recall, f1, sentences: scored } : null;
  }
}
