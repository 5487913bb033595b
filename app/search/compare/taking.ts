// Making my phrase tree like theirs, in some places or in all.
import type { Span } from '../../api/compare.ts';
import type { Analysis } from '../../treebank/analysis.ts';
import { addBracket, dissolve, relabel, wrap } from '../../treebank/edits/brackets.ts';
import { editPhrases, type PhraseDraft } from '../../treebank/edits/phrase-draft.ts';
import { isBracket, type Item } from '../../treebank/phrases/outline.ts';
import { splitLabel, type PhraseNode } from '../../treebank/phrases/tree.ts';
import { isBookkeeping, isPhrase, openTree } from '../../treebank/phrases/working.ts';
import type { Sentence } from '../../treebank/sentence.ts';
import { needsWholeTree, type TreeDifferences } from './brackets.ts';

/** `numbers` include those that must go along. What is taken is pinned. */
export function takePhrases(analysis: Analysis, theirs: Sentence, trees: TreeDifferences, numbers: number[]): Analysis {
  const taken = trees.all.filter(({ number }) => numbers.includes(number));
  if (taken.length === 0) return analysis;
  const edited = structuredClone(analysis);
  const completes = taken.length === trees.all.length && !analysis.phrases?.whole;
  if (completes || needsWholeTree(trees, numbers))
    editPhrases(edited, (draft) => takeTree(draft, theirs, taken.length));
  // Mine go first, so that none of theirs finds one in its way.
  else
    for (const { span, theirs: labels } of taken.toSorted((one, other) => one.theirs.length - other.theirs.length))
      if (span) takeChain(edited, span, labels);
  return edited;
}

/** My sentence keeps its own ID. */
function takeTree({ tree, pins, corrections }: PhraseDraft, theirs: Sentence, differences: number): void {
  const isOwn = (node: PhraseNode): boolean => isPhrase(node) && node.label !== 'CODE' && isBookkeeping(node);
  const own = tree.top.children;
  const place = own.findIndex((node) => !isOwn(node));
  const syntax = openTree(theirs).top.children.filter((node) => !isOwn(node));
  tree.top.children = [...own.slice(0, place), ...syntax, ...own.slice(place).filter(isOwn)];
  pins.whole = true;
  corrections.heads += differences;
}

/** A phrase that both have stays the node that it is, with its index and its empty elements. */
function takeChain(analysis: Analysis, { start, end }: Span, labels: string[]): void {
  const chainOf = ({ items }: PhraseDraft): Item[] =>
    items.filter((item) => isBracket(item) && item.first === start + 1 && item.last === end);
  const categories = labels.map((label) => splitLabel(label).category);
  const categoryOf = ({ label }: Item): string => splitLabel(label).category;
  for (let fits = false; !fits;)
    editPhrases(analysis, (draft) => {
      const chain = chainOf(draft);
      const inner = labels[chain.length];
      fits = chain.length === labels.length;
      if (fits) chain.forEach((item, depth) => relabel(draft, item, labels[depth]));
      else if (chain.length > labels.length)
        dissolve(draft, chain.findLast((item) => !categories.includes(categoryOf(item))) ?? chain[chain.length - 1]);
      else if (chain.length === 0) addBracket(draft, start + 1, end, labels[labels.length - 1]);
      else if (categoryOf(chain[0]) === categories[0]) nest(chain[chain.length - 1], inner);
      else wrap(draft, chain[0], labels[0]);
    });
}

function nest({ node }: Item, label: string): void {
  if (isPhrase(node)) node.children = [{ kind: 'phrase', label, children: node.children }];
}
