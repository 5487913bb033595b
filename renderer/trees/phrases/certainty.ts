import type { SentenceView } from '../../../app/api/views.ts';
import { bracketKey, bracketOf } from '../../../app/treebank/phrases/bracketing.ts';
import { partOfSpeech } from '../../../app/treebank/phrases/layer.ts';
import { isBracket, isSuggested, type Item } from '../../../app/treebank/phrases/outline.ts';
import { BLANK } from '../../../app/treebank/sentence.ts';
import { certainty, type Certainty } from '../certainty.ts';

export interface NodeCertainty {
  /** Of a phrase, or of a word's tag. */
  state: Certainty;
  /** Null for what is pinned, and without a model. */
  confidence: number | null;
}

/** With `dispute`, pinned phrases that the model would not make are marked too. */
export function nodeCertainties(
  { analysis, phraseAdvice: advice }: Pick<SentenceView, 'analysis' | 'phraseAdvice'>,
  items: Item[],
  dispute: boolean,
): Map<Item, NodeCertainty> {
  const advised = new Map(advice?.brackets.map((bracket) => [bracketKey(bracket), bracket.confidence]));
  const judge = (given: boolean, pinned: boolean, chance: number): NodeCertainty => ({
    state: certainty(given, pinned, advice ? chance : 1),
    confidence: advice && given && !pinned ? chance : null,
  });

  function certaintyOf(item: Item): NodeCertainty {
    if (item.kind === 'word') {
      const at = item.first - 1;
      const tag = partOfSpeech(analysis.sentence.words[at]);
      const chance = advice?.tags[at] === tag ? advice.tagConfidence[at] : 0;
      return judge(tag !== BLANK, analysis.phrases?.tags[at] ?? false, chance);
    }
    const chance = advised.get(bracketKey(bracketOf(item)));
    const isDisputed = dispute && advice && isBracket(item) && !isSuggested(item) && chance === undefined;
    return isDisputed ? { state: 'disputed', confidence: null } : judge(true, !isSuggested(item), chance ?? 0);
  }
  return new Map(items.map((item) => [item, certaintyOf(item)]));
}

/** The nearest node after `from` that wants a look, from the top down and wrapping round. */
export function nextDoubtfulNode(states: Map<Item, NodeCertainty>, from: Item | null, step: 1 | -1): Item | undefined {
  const order = step > 0 ? [...states.keys()] : [...states.keys()].reverse();
  const start = from ? order.indexOf(from) + 1 : 0;
  return [...order.slice(start), ...order.slice(0, start)].find((item) =>
    ['doubtful', 'disputed'].includes(states.get(item)?.state ?? ''),
  );
}
