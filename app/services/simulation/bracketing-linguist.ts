import { inPreorder, sameSpan, type Bracket } from '../../../engine/corpus/brackets.ts';
import { isPunctuation } from '../../../engine/corpus/punctuation.ts';
import type { Analysis } from '../../treebank/analysis.ts';
import type { PhraseEdit } from '../../treebank/edits/schema.ts';
import { bracketingOf, bracketOf } from '../../treebank/phrases/bracketing.ts';
import { partOfSpeech } from '../../treebank/phrases/layer.ts';
import { isBracket, nameOf, outlineOf } from '../../treebank/phrases/outline.ts';
import { openTree } from '../../treebank/phrases/working.ts';
import { BLANK, type Sentence } from '../../treebank/sentence.ts';
import { toTokens } from '../tokens.ts';
import type { Fix, Linguist } from './simulated-linguist.ts';

/** Tags from the left, then missing phrases from the top down, then surplus ones, then labels with their functions. */
export function bracketingLinguist(gold: Sentence): Linguist {
  const tags = gold.words.map(partOfSpeech);
  const marks = toTokens(gold.words).map(isPunctuation);
  const brackets = bracketingOf(gold)?.brackets ?? [];
  return {
    words: marks.filter((mark) => !mark).length,
    findFix(analysis) {
      const at = analysis.sentence.words.findIndex(
        (word, index) => tags[index] !== BLANK && partOfSpeech(word) !== tags[index],
      );
      if (at < 0) return findBracketFix(analysis, brackets);
      return {
        counts: marks[at] ? 'punctuation' : 'tags',
        edit: { kind: 'part-of-speech', word: at + 1, tag: tags[at] },
      };
    },
  };
}

function findBracketFix({ sentence }: Analysis, gold: Bracket[]): Fix | null {
  const items = outlineOf(openTree(sentence).top).filter(isBracket);
  const shown = items.map((item) => ({ ...bracketOf(item), node: nameOf(item) }));
  const chains = inPreorder([...gold, ...shown]).map((span) => ({
    span,
    wanted: gold.filter((one) => sameSpan(one, span)).map(({ label }) => label),
    found: shown.filter((one) => sameSpan(one, span)),
  }));
  const reshape = (edit: PhraseEdit): Fix => ({ counts: 'brackets', edit });

  const lacking = chains.find(({ wanted, found }) => wanted.length > found.length);
  if (lacking) {
    const { span, wanted, found } = lacking;
    const label = wanted[wanted.length - found.length - 1];
    if (found.length > 0) return reshape({ kind: 'wrap', node: found[0].node, label });
    return reshape({ kind: 'bracket', first: span.start + 1, last: span.end, label });
  }
  const surplus = chains.find(({ wanted, found }) => wanted.length < found.length);
  if (surplus) {
    const { wanted, found } = surplus;
    return reshape({ kind: 'dissolve', node: (found.find(({ label }) => !wanted.includes(label)) ?? found[0]).node });
  }
  for (const { wanted, found } of chains) {
    const depth = found.findIndex(({ label }, place) => label !== wanted[place]);
    if (depth >= 0)
      return { counts: 'labels', edit: { kind: 'relabel', node: found[depth].node, label: wanted[depth] } };
  }
  return null;
}
