import { connectGraph, isGraphConnected, withArc } from './enhanced.ts';
import { bracketingOf } from './phrases/bracketing.ts';
import { partOfSpeech, startPhrases, withoutSuggestedPhrases } from './phrases/layer.ts';
import type { PhrasePins } from './phrases/pins.ts';
import { fittingPhrases } from './phrases/stored.ts';
import { suggestPhrases, type PhraseSuggestion } from './phrases/suggesting.ts';
import { BLANK, type Sentence, type Word } from './sentence.ts';
import { findTreeFault, type TreeFault } from './tree.ts';

/** What an imported file's trees are for: to train on, only to score against, or nothing. */
export const TREE_USES = ['trusted', 'reference', 'ignore'] as const;
export type TreeUse = (typeof TREE_USES)[number];

/** The kind of tree that a corpus is annotated with. Its sentences keep what they have of the other kind. */
export const STRUCTURES = ['dependencies', 'phrases'] as const;
export type Structure = (typeof STRUCTURES)[number];

/** What a sentence's pinned decisions feed. One field, so that no sentence is both training and selection data. */
export const ROLES = ['training', 'selection', 'none'] as const;
export type Role = (typeof ROLES)[number];

/** Which of a word's values a person set or accepted. The others are suggestions. */
export interface Pins {
  head: boolean;
  label: boolean;
  tag: boolean;
}

/** How many values the linguist has changed in a sentence. A bracket added, moved or dissolved counts as a head. */
export interface Corrections {
  heads: number;
  labels: number;
  tags: number;
}

/** The linguist's working analysis of one sentence. */
export interface Analysis {
  sentence: Sentence;
  /** Its corpus's. */
  structure: Structure;
  pins: Pins[];
  /** Of the dependencies. */
  accepted: boolean;
  /** Null only in a corpus of dependencies, while the phrase tree, if there is one, is the imported one. */
  phrases: PhrasePins | null;
  role: Role;
  /** A flagged sentence has a note, which may be empty. */
  note: string | null;
  corrections: Corrections;
}

/** A machine's values for each word. */
export interface ArcSuggestion {
  heads: (number | null)[];
  labels: string[];
  tags: string[];
}

export type Suggestion = ArcSuggestion | PhraseSuggestion;

/** What a new corpus is annotated with, going by its first sentence. */
export function structureOf(sentence: Sentence): Structure {
  return fittingPhrases(sentence) ? 'phrases' : 'dependencies';
}

/** Narrows an analysis to one of a corpus of phrases. */
export function isPhrased(analysis: Analysis): analysis is Analysis & { phrases: PhrasePins; structure: 'phrases' } {
  return analysis.structure === 'phrases' && analysis.phrases !== null;
}

/** The working analysis of a sentence that nobody has edited. Tags that came with the file count as pinned. */
export function startAnalysis(imported: Sentence, trees: TreeUse, structure: Structure = 'dependencies'): Analysis {
  const words =
    trees === 'trusted' ? imported.words : imported.words.map((word) => ({ ...word, head: null, deprel: BLANK }));
  const analysis: Analysis = {
    sentence: { ...imported, words },
    structure,
    pins: words.map((word) => ({ head: word.head !== null, label: word.deprel !== BLANK, tag: word.upos !== BLANK })),
    accepted: false,
    phrases: null,
    role: 'training',
    note: null,
    corrections: { heads: 0, labels: 0, tags: 0 },
  };
  return readyFor(analysis, trees);
}

/** In a corpus of phrases, gives an analysis its phrase pins if it has none yet. */
export function readyFor(analysis: Analysis, trees: TreeUse): Analysis {
  const { structure, phrases, sentence, pins } = analysis;
  if (structure === 'dependencies' || phrases) return analysis;
  const tags = sentence.words.map(({ xpos }, index) => xpos !== BLANK || pins[index].tag);
  return { ...analysis, ...startPhrases(sentence, trees === 'trusted', tags) };
}

/** The one way in which a machine changes an analysis: pinned values stay. */
export function applySuggestion(analysis: Analysis, suggestion: Suggestion): Analysis {
  if (!('brackets' in suggestion)) return suggestArcs(analysis, suggestion);
  return isPhrased(analysis) ? { ...analysis, ...suggestPhrases(analysis, suggestion) } : analysis;
}

function suggestArcs(analysis: Analysis, { heads, labels, tags }: ArcSuggestion): Analysis {
  const { sentence, pins } = analysis;
  // Until a head is pinned, DEPS belongs to the hidden tree that was imported, and mirrors no suggestion.
  const depsFollow = pins.some(({ head }) => head);
  const words = sentence.words.map((word, index) => {
    const head = pins[index].head ? word.head : heads[index];
    const deprel = pins[index].label ? word.deprel : labels[index];
    const suggested = depsFollow ? withArc(word, head, deprel) : { ...word, head, deprel };
    if (!pins[index].tag) suggested.upos = tags[index];
    return suggested;
  });
  const suggested = { ...sentence, words };
  if (words.some(({ deps }, index) => deps !== sentence.words[index].deps) && isGraphConnected(sentence)) {
    suggested.emptyNodes = structuredClone(sentence.emptyNodes);
    connectGraph(suggested);
  }
  return { ...analysis, sentence: suggested };
}

/** Whether a tree made for one sentence still says something of the other. */
export function hasSameWords(one: Sentence, other: Sentence): boolean {
  return one.words.length === other.words.length && one.words.every(({ form }, at) => form === other.words[at].form);
}

export function suggestionOf({ words }: Sentence): ArcSuggestion {
  return {
    heads: words.map((word) => word.head),
    labels: words.map((word) => word.deprel),
    tags: words.map((word) => word.upos),
  };
}

/** The values of an analysis, as the suggestion that would give them. */
export function shownSuggestion({ sentence, structure }: Analysis): Suggestion {
  if (structure === 'dependencies') return suggestionOf(sentence);
  return { brackets: bracketingOf(sentence)?.brackets ?? [], tags: sentence.words.map(partOfSpeech) };
}

/** The words with every suggestion blanked, and DEPS as it is: all that a model may learn from or must keep. */
export function pinnedValues({ sentence, pins, phrases }: Analysis): Word[] {
  return sentence.words.map((word, index) => ({
    ...word,
    head: pins[index].head ? word.head : null,
    deprel: pins[index].label ? word.deprel : BLANK,
    upos: pins[index].tag ? word.upos : BLANK,
    xpos: phrases?.tags[index] === false ? BLANK : word.xpos,
  }));
}

/** The same with DEPS in step, which takes longer. */
export function pinnedWords(analysis: Analysis): Word[] {
  const values = pinnedValues(analysis);
  const { words } = suggestArcs(analysis, suggestionOf({ ...analysis.sentence, words: values })).sentence;
  return values.map((word, index) => ({ ...word, deps: words[index].deps }));
}

/** The sentence without any suggestion, be it of arcs, tags or phrases. */
export function pinnedSentence(analysis: Analysis): Sentence {
  const { sentence, phrases } = analysis;
  return { ...(phrases ? withoutSuggestedPhrases({ sentence, phrases }) : sentence), words: pinnedWords(analysis) };
}

/** Why the pinned heads fit no tree. Only an import can cause this. */
export function findPinFault(analysis: Analysis): TreeFault | null {
  return findTreeFault(pinnedValues(analysis).map((word) => word.head));
}
