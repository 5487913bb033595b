import type { Analysis } from '../analysis.ts';
import { withPhrasesOf } from '../phrases/stored.ts';
import { BLANK, type Sentence, type Word } from '../sentence.ts';
import { followWords } from './phrase-words.ts';
import { EditError } from './refusal.ts';
import { keepTextInStep } from './surface.ts';

/** Puts a typed sentence in the place of the one shown. What she changed is pinned; the rest keeps its pins. */
export function replaceSentence(analysis: Analysis, typed: Sentence): Analysis {
  const before = analysis.sentence.words;
  const [columns, expected] = [typed.words[0], before[0]].map(({ extra = [] }) => 10 + extra.length);
  if (columns !== expected) throw new EditError(`The rows of this sentence have ${expected} columns, not ${columns}.`);
  const sentence = structuredClone(typed);
  sentence.comments = withPhrasesOf(analysis.sentence, sentence.comments);
  keepTextInStep(analysis.sentence, sentence);

  const formerId = align(before, sentence.words);
  const corrections = { ...analysis.corrections };
  const pins = sentence.words.map(({ head, deprel, upos }, index) => {
    const given = { head: head !== null, label: deprel !== BLANK, tag: upos !== BLANK };
    const id = formerId(index + 1);
    if (id === null) return given;
    const [old, oldPins] = [before[id - 1], analysis.pins[id - 1]];
    const [moved, relabelled, retagged] = [
      (head && formerId(head)) !== old.head,
      deprel !== old.deprel,
      upos !== old.upos,
    ];
    corrections.heads += Number(moved);
    corrections.labels += Number(relabelled);
    corrections.tags += Number(retagged);
    return {
      head: given.head && (oldPins.head || moved || relabelled),
      label: given.label && (oldPins.label || relabelled),
      tag: given.tag && (oldPins.tag || retagged),
    };
  });
  const accepted = analysis.accepted && pins.every(({ head }) => head);
  const phrases = structuredClone(analysis.phrases);
  const draft = { ...analysis, sentence, pins, corrections, accepted, phrases };
  const formerIds = sentence.words.map((_, index) => formerId(index + 1));
  followWords(analysis, draft, formerIds);
  for (const [index, { xpos }] of sentence.words.entries())
    if (phrases && xpos !== before[(formerIds[index] ?? 0) - 1]?.xpos) phrases.tags[index] = xpos !== BLANK;
  return draft;
}

/** The id that each word had. If their number has changed, only those that begin and end both sentences have one. */
function align(before: Word[], after: Word[]): (id: number) => number | null {
  const most = Math.min(before.length, after.length);
  let [opening, closing] = [before.length === after.length ? most : 0, 0];
  while (opening < most && before[opening].form === after[opening].form) opening++;
  while (opening + closing < most && before.at(-1 - closing)?.form === after.at(-1 - closing)?.form) closing++;
  return (id) => (id <= opening ? id : id > after.length - closing ? id + before.length - after.length : null);
}
