import type { SentenceView } from '../../app/api/views.ts';
import { BLANK } from '../../app/treebank/sentence.ts';

export type Certainty = 'pinned' | 'suggested' | 'doubtful' | 'disputed' | 'missing';
export type WordCertainty = Record<'head' | 'label' | 'tag', Certainty>;

/** Below this confidence a suggestion is drawn as doubtful. */
export const DOUBT = 0.6;

/** With `dispute`, pinned heads that the model would move are marked too. */
export function certainties({ analysis, advice }: SentenceView, dispute: boolean): WordCertainty[] {
  return analysis.sentence.words.map((word, index) => {
    const pins = analysis.pins[index];
    const { confidence = 1, tagConfidence = 1, heads = [] } = advice?.[index] ?? {};
    const disputed = dispute && pins.head && heads.length > 0 && heads[0].head !== word.head;
    return {
      head: disputed ? 'disputed' : certainty(word.head !== null, pins.head, confidence),
      label: certainty(word.deprel !== BLANK, pins.label, 1),
      tag: certainty(word.upos !== BLANK, pins.tag, tagConfidence),
    };
  });
}

export function certainty(given: boolean, pinned: boolean, confidence: number): Certainty {
  if (!given) return 'missing';
  if (pinned) return 'pinned';
  return confidence < DOUBT ? 'doubtful' : 'suggested';
}

/** The id of the nearest word after `from` that wants a look, wrapping round. `from` may be 0. */
export function nextDoubt(words: WordCertainty[], from: number, step: 1 | -1): number | null {
  const ids = words.flatMap(({ head, tag }, index) =>
    (head !== 'pinned' && head !== 'suggested') || tag === 'doubtful' ? [index + 1] : [],
  );
  if (step < 0) ids.reverse();
  return ids.find((id) => (id - from) * step > 0) ?? ids.at(0) ?? null;
}
