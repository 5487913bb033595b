// The border between the app, whose heads are CoNLL ids, and the engine, whose heads are positions.
import type { Annotation } from '../../engine/corpus/annotation.ts';
import type { PhraseAnnotation } from '../../engine/corpus/brackets.ts';
import { ROOT, UNKNOWN, type Token } from '../../engine/corpus/corpus.ts';
import { nearestUniversalTag } from '../../engine/dependency/prior/universal-tags.ts';
import { pinnedValues, type Analysis, type ArcSuggestion } from '../treebank/analysis.ts';
import { partOfSpeech } from '../treebank/phrases/layer.ts';
import type { PhraseSuggestion } from '../treebank/phrases/suggesting.ts';
import { BLANK, type Word } from '../treebank/sentence.ts';

export function toTokens(words: readonly Word[]): Token[] {
  return words.map(({ form, lemma, upos, xpos, feats, deprel, head }) => ({
    form,
    lemma,
    upos,
    xpos,
    feats,
    label: deprel,
    head: head === null ? UNKNOWN : head === 0 ? ROOT : head - 1,
  }));
}

/** All that the engine may know of an analysis's words. Of its phrases, `pinnedBracketing` tells. */
export function pinnedTokens(analysis: Analysis): Token[] {
  const words = pinnedValues(analysis);
  return toTokens(analysis.structure === 'phrases' ? words.map(withBothTags) : words);
}

/** A phrase grammar reads XPOS. The induced dependencies, which give the first brackets, read UPOS. */
export function withBothTags(word: Word): Word {
  const upos = word.upos === BLANK ? nearestUniversalTag(word.xpos) : undefined;
  return { ...word, upos: upos ?? word.upos, xpos: partOfSpeech(word) };
}

export function toHeadId(position: number): number {
  return position === ROOT ? 0 : position + 1;
}

export function toSuggestion({
  heads,
  labels,
  tags,
  confidence,
}: Annotation): ArcSuggestion & { confidence: number[] } {
  return { heads: heads.map(toHeadId), labels, tags, confidence: confidence.map(shorten) };
}

/** A phrase's doubt counts against its first word, so that the words' doubts add up to about the errors expected. */
export function toPhraseSuggestion(annotation: PhraseAnnotation): PhraseSuggestion & { confidence: number[] } {
  const confidence = [...annotation.tagConfidence];
  for (const bracket of annotation.brackets) confidence[bracket.start] *= bracket.confidence;
  const brackets = annotation.brackets.map(({ start, end, label }) => ({ start, end, label }));
  return { brackets, tags: annotation.tags, confidence: confidence.map(shorten) };
}

/** Further digits would only fill the project file. */
function shorten(confidence: number): number {
  return +confidence.toFixed(3);
}

/** The sentence as the model has it, to be scored. */
export function annotatedTokens(tokens: readonly Token[], { heads, labels, tags }: Annotation): Token[] {
  return tokens.map((token, index) => ({ ...token, head: heads[index], label: labels[index], upos: tags[index] }));
}
