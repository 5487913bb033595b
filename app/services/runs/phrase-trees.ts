/** Phrase trees on their way between files, the engine and the scorer. */
import type { Bracketing } from '../../../engine/corpus/brackets.ts';
import type { TaggedTree } from '../../../engine/evaluation/evalb.ts';
import { emptySentence } from '../../formats/conllu/block.ts';
import type { Structure } from '../../treebank/analysis.ts';
import { bracketingOf } from '../../treebank/phrases/bracketing.ts';
import { partOfSpeech } from '../../treebank/phrases/layer.ts';
import { fittingPhrases, hasOwnDependencies } from '../../treebank/phrases/stored.ts';
import { withPhrases } from '../../treebank/phrases/suggesting.ts';
import { bareWord, commentValue, type Sentence } from '../../treebank/sentence.ts';

/** Marks a tree that may lack phrases, and lists the words that form none, as in `2-4 7-7`. */
const PARTIAL_KEY = 'partial_phrases';

/** Dependencies that were not derived from its phrase tree outdate that tree. */
export function latestStructure(sentence: Sentence): Structure {
  const tree = fittingPhrases(sentence);
  return tree && !hasOwnDependencies(tree, sentence.words) ? 'phrases' : 'dependencies';
}

export function taggedTreeOf(sentence: Sentence): Required<TaggedTree> | null {
  const bracketing = bracketingOf(sentence);
  const forms = sentence.words.map(({ form }) => form.normalize());
  return bracketing && { forms, tags: sentence.words.map(partOfSpeech), brackets: bracketing.brackets };
}

export function drawableTree({ forms, tags, brackets }: Required<TaggedTree>): Sentence {
  return withPhrases({ ...emptySentence(), words: forms.map(bareWord) }, { tags: [...tags], brackets: [...brackets] });
}

/** What a training file says of a sentence's phrases. */
export function givenBracketing(sentence: Sentence): Bracketing | null {
  const [bracketing, partial] = [bracketingOf(sentence), commentValue(sentence, PARTIAL_KEY)];
  if (!bracketing || partial === null) return bracketing;
  const dissolved = Array.from(partial.matchAll(/(\d+)-(\d+)/g), ([, first, last]) => ({
    start: +first - 1,
    end: +last,
  }));
  return { ...bracketing, whole: false, dissolved };
}

/** The sentence in which `givenBracketing` finds this. */
export function withBracketing(sentence: Sentence, { brackets, whole, dissolved }: Bracketing): Sentence {
  const spans = dissolved.map(({ start, end }) => `${start + 1}-${end}`).join(' ');
  const comments = whole ? [] : [`# ${PARTIAL_KEY} = ${spans || 'yes'}`];
  return withPhrases({ ...sentence, comments }, { brackets, tags: sentence.words.map(({ xpos }) => xpos) });
}
