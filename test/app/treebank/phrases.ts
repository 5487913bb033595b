// Small phrase trees with all that makes editing hard. They are model-labelled.
import { applySuggestion, startAnalysis } from '../../../app/treebank/analysis.ts';
import { applyEdit } from '../../../app/treebank/edits.ts';
import { isSuggested, nameOf, outlineOf } from '../../../app/treebank/phrases/outline.ts';
import { openTree } from '../../../app/treebank/phrases/working.ts';
import { read } from '../formats/reading.ts';

export const PENN =
  '(ROOT (S (NP-SBJ (PRP She)) (VP (VBD saw) (NP (NP (DT the) (NN owl)) (PP (IN with) (NP (NNS lenses))))) (. .)))';

export const PSD = `( (CP-QUE (CODE <q>) (WNP-1 (WPRO What)) (IP-SUB (NP-OB1 *T*-1) (DOD did) (NP-SBJ (D the) (N owl))
  (VB want) (IP-INF (NP-SBJ *pro*) (TO to) (VB eat))) (. ?)) (ID OWL,1))`;

export const NEGRA = `#BOS 1
Eulen NN -- OA 500
hat VAFIN -- HD 502
sie PPER -- SB 502 SB 500
, $, -- -- 0
die ART -- NK 501
Nacht NN -- NK 501
gesehen VVPP -- HD 500
. $. -- -- 0
#500 VP -- OC 502
#501 NP -- APP 502
#502 S -- -- 0
#EOS 1
`;

export async function analysisOf(text, trees = 'trusted', name = text.startsWith('#') ? 'in.export' : 'in.psd') {
  return startAnalysis((await read(text, {}, name)).sentences[0], trees, 'phrases');
}

export const itemsOf = ({ sentence, phrases }) => outlineOf(openTree(sentence, phrases.suggested).top);

/** Without tags and ID nodes. A suggested phrase has a `?`. */
export function sketch(analysis) {
  const draw = (item) => {
    if (item.kind === 'word') return item.node.form;
    if (item.kind === 'empty') return `<${item.label}>`;
    return `[${item.label}${isSuggested(item) ? '?' : ''} ${item.children.map(draw).join(' ')}]`;
  };
  return itemsOf(analysis)[0].children.map(draw).join(' ');
}

/** A word by its form, or a phrase or empty element by its label and, if need be, its first word. */
export function named(analysis, label, first) {
  const item = itemsOf(analysis).find(
    (it) => (it.node.form ?? it.label) === label && (first === undefined || it.first === first),
  );
  return nameOf(item);
}

/** In each edit, `node`, `parent` and `other` are the arguments of `named`. */
export function edited(analysis, ...edits) {
  return edits.reduce((current, edit) => {
    const names = ['node', 'parent', 'other'].filter((key) => edit[key]);
    const resolved = names.map((key) => [key, named(current, ...[edit[key]].flat())]);
    return applyEdit(current, { ...edit, ...Object.fromEntries(resolved) });
  }, analysis);
}

/** Each bracket is `LABEL start end`. */
export function suggest(analysis, ...brackets) {
  return applySuggestion(analysis, {
    brackets: brackets
      .map((text) => text.split(' '))
      .map(([label, start, end]) => ({ label, start: +start, end: +end })),
    tags: analysis.pins.map(() => 'T'),
  });
}
