import { BLANK } from '../sentence.ts';
import { bareLabel } from './labels.ts';
import { partOfSpeech } from './layer.ts';
import { isSuggested, isTrace, outlineOf, type Item } from './outline.ts';
import type { Phrased } from './pins.ts';
import { edgeOf, splitLabel } from './tree.ts';
import { openTree } from './working.ts';

/** What completion offers in a corpus of phrases. */
export interface PhraseVocabulary {
  /** With function tags, without indices. */
  phrase: string[];
  /** Function tags, or the labels of edges. */
  function: string[];
  partOfSpeech: string[];
  /** As they are typed: `NP-SBJ *pro*`. */
  empty: string[];
}

/** Each pinned value of a sentence, as often as it occurs. */
export function phraseVocabulary({ sentence, phrases }: Phrased): PhraseVocabulary {
  const items = outlineOf(openTree(sentence, phrases.suggested).top).filter((item) => !isSuggested(item));
  const labels = items.flatMap(({ kind, label }) => (kind === 'phrase' && label ? bareLabel(label) : []));
  const edges = items.flatMap(({ node }) => edgeOf(node) ?? []);
  const tags = sentence.words.filter((_, index) => phrases.tags[index]).map(partOfSpeech);
  return {
    phrase: labels,
    function: [...labels.flatMap((label) => splitLabel(label).functions), ...edges],
    partOfSpeech: tags.filter((tag) => tag !== BLANK),
    empty: items.filter((item) => item.kind === 'empty' && isTrace(item)).map(spellEmpty),
  };
}

/** `-NONE-` says nothing, so the phrase above it is named instead. */
function spellEmpty({ label, parent }: Item): string {
  const [tag, ...text] = label.split(' ').map(bareLabel);
  const named = tag === '-NONE-' && parent?.words.length === 0 ? bareLabel(parent.label) : tag;
  return [named, ...text].join(' ');
}
