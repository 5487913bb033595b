/** First brackets, before there is any phrase tree to learn from: each word heads a phrase of all that depends on it. */
import type { Annotation } from '../corpus/annotation.ts';
import { inPreorder, type PhraseAnnotation, type Span } from '../corpus/brackets.ts';
import { BLANK, ROOT, type Tokens } from '../corpus/corpus.ts';
import { nearestUniversalTag, NOMINAL_TAGS } from '../dependency/prior/universal-tags.ts';
import type { Bracketer } from './bracketer.ts';
import { obeyPins } from './pins.ts';

const LABELS: Record<string, string> = {
  ADJ: 'ADJP',
  ADP: 'PP',
  ADV: 'ADVP',
  AUX: 'VP',
  NUM: 'NP',
  SCONJ: 'SBAR',
  VERB: 'VP',
};

export function projectingBracketer(parser: { annotate(sentence: Tokens): Annotation }): Bracketer {
  return {
    bracket(sentence, pins) {
      const annotation = parser.annotate(
        sentence.map((token) =>
          token.upos === BLANK ? { ...token, upos: nearestUniversalTag(token.xpos) ?? BLANK } : token,
        ),
      );
      const isGiven = (word: number): boolean => sentence[word].xpos !== BLANK;
      return {
        brackets: obeyPins(
          projectPhrases(
            annotation,
            sentence.map(({ form }) => form),
          ),
          pins,
        ),
        tags: annotation.tags.map((tag, word) => (isGiven(word) ? sentence[word].xpos : tag)),
        tagConfidence: annotation.tagConfidence.map((chance, word) => (isGiven(word) ? 1 : chance)),
      };
    },
  };
}

export function projectPhrases(
  { heads, labels, tags, confidence }: Annotation,
  forms: string[],
): PhraseAnnotation['brackets'] {
  const universal = tags.map((tag) => nearestUniversalTag(tag) ?? 'X');
  const brackets: PhraseAnnotation['brackets'] = [];
  const dependents = Map.groupBy(heads.keys(), (word) => heads[word]);
  const isPause = (word: number): boolean => /^\p{Terminal_Punctuation}+$/u.test(forms[word]) && !dependents.has(word);
  const reach = contiguousYields(heads);
  for (const word of heads.keys()) {
    let { start, end } = reach[word];
    // A comma hangs on the clause after it, but lies between the phrases.
    while (heads[word] !== ROOT && start < word && isPause(start)) start++;
    while (heads[word] !== ROOT && end - 1 > word && isPause(end - 1)) end--;
    const own = (dependents.get(word) ?? []).filter(
      (dependent) => reach[dependent].start >= start && reach[dependent].end <= end,
    );
    const edges = own.filter((dependent) => reach[dependent].start === start || reach[dependent].end === end);
    // A bracket is right if the arcs that decide its two ends are.
    const chance = edges.reduce((product, dependent) => product * confidence[dependent], 1) * confidence[word];
    const add = (label: string, from: number, to: number): number =>
      brackets.push({ start: from, end: to, label, confidence: chance });
    const isNominal = NOMINAL_TAGS.has(universal[word]);
    const subject = own.find((dependent) => /subj/.test(labels[dependent]));
    const marker = edges.find(
      (dependent) => ['ADP', 'SCONJ'].includes(universal[dependent]) && !dependents.has(dependent),
    );
    const isMarked = marker !== undefined && heads[word] !== ROOT;
    if (isMarked) add(LABELS[universal[marker]], start, end);
    const [from, to] = isMarked ? (marker < word ? [start + 1, end] : [start, end - 1]) : [start, end];
    if (subject !== undefined || (heads[word] === ROOT && !isNominal)) add('S', from, to);
    else if (isNominal && (to - from > 1 || !/compound|flat/.test(labels[word]))) add('NP', from, to);
    else if (to - from > 1 || universal[word] === 'VERB') add(LABELS[universal[word]] ?? 'XP', from, to);
  }
  return inPreorder(brackets);
}

/** For each word, the longest unbroken stretch around it of words that depend on it. Such stretches never cross. */
function contiguousYields(heads: number[]): Span[] {
  const dominates = (word: number, other: number): boolean => {
    let above = other;
    while (above !== word && above !== ROOT) above = heads[above];
    return above === word;
  };
  return heads.map((_, word) => {
    let [start, end] = [word, word + 1];
    while (start > 0 && dominates(word, start - 1)) start--;
    while (end < heads.length && dominates(word, end)) end++;
    return { start, end };
  });
}
