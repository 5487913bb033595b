import { prepareTreebank } from '../../../engine/constituency/training/treebank.ts';
import { Lexicon } from '../../../engine/constituency/words/lexicon.ts';

/** From `(S (N fish) (V swim))`. */
export function example(text) {
  const [forms, tags, brackets, open] = [[], [], [], []];
  for (const [, tag, form, label] of text.matchAll(/\(([^\s()]+) ([^\s()]+)\)|\(([^\s()]+)|\)/g)) {
    if (form) tags[forms.push(form) - 1] = tag;
    else if (label) open.push(brackets[brackets.push({ start: forms.length, end: 0, label }) - 1]);
    else open.pop().end = forms.length;
  }
  return { forms, tags, brackets };
}

/** Model-labelled. They have ambiguous words, a phrase of three children, and unary chains of one and two steps. */
const TOY = [
  '(S (NP (N fish)) (VP (V can) (NP (N fish))))',
  '(S (NP (N fish) (N can)) (VP (V swim)))',
  '(S (VP (V fish)))',
  '(S (VP (V can) (NP (N swim)) (NP (N fish))))',
  '(NP (NP (N can)) (VP (V fish) (NP (N fish))))',
].map(example);

export function toyTreebank(keys) {
  const treebank = prepareTreebank(TOY, keys, 40);
  const lexicon = new Lexicon(treebank.lexicon, treebank.grammar);
  const read = (forms) =>
    lexicon.read(
      forms,
      forms.map(() => -1),
    );
  return { ...treebank, read };
}
