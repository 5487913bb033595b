import { isDeepStrictEqual } from 'node:util';
import type { Requests } from '../../api/requests.ts';
import { parseConllu } from '../../formats/conllu/block.ts';
import { shownAnalysis, type StoredSentence } from '../../store/sentences.ts';
import { pinnedSentence, pinnedValues, startAnalysis } from '../../treebank/analysis.ts';
import { withComment } from '../../treebank/comments.ts';
import { decisionsOf } from '../../treebank/decisions.ts';
import { DEFAULT_HEAD_RULES } from '../../treebank/phrases/default-rules.ts';
import { deriveDependencies, parseHeadRules } from '../../treebank/phrases/head-rules.ts';
import { formatTree } from '../../treebank/phrases/notation.ts';
import { isBracket, isTrace, outlineOf } from '../../treebank/phrases/outline.ts';
import { fittingPhrases, hasOwnDependencies, markDerived, PHRASES_KEY } from '../../treebank/phrases/stored.ts';
import { openTree } from '../../treebank/phrases/working.ts';
import { commentValue, type Sentence } from '../../treebank/sentence.ts';

const { rules } = parseHeadRules(DEFAULT_HEAD_RULES);

/** What an export writes of a sentence in a corpus of phrases. */
export function exportedPhrases(stored: StoredSentence, scope: Requests['exportCorpus']['scope']): Sentence {
  const { analysis, trees } = stored;
  const imported = parseConllu(stored.imported);
  if (stored.workingRevision === null && (scope === 'edited' || !stored.suggestion)) return imported;
  if (
    scope === 'edited' &&
    isDeepStrictEqual(decisionsOf(analysis), decisionsOf(startAnalysis(imported, trees, 'phrases')))
  )
    return imported;
  const sentence = scope === 'accepted' ? pinnedSentence(analysis) : shownAnalysis(stored).sentence;
  const hasSyntax = outlineOf(openTree(sentence).top).some((item) => isBracket(item) || isTrace(item));
  if (hasSyntax || trees === 'trusted') return withHeadsInStep(sentence, stored);
  // Nobody has put a tree in the place of the imported one, which the editor hides.
  const words = imported.words.map(({ head, deprel }, index) => ({ ...sentence.words[index], head, deprel }));
  return { ...imported, words };
}

/** The heads of a tree that has changed are derived again, unless a person has set them. */
function withHeadsInStep(sentence: Sentence, { analysis, original }: StoredSentence): Sentence {
  const tree = fittingPhrases(sentence);
  if (!tree || hasOwnDependencies(tree, pinnedValues(analysis))) return sentence;
  const isUnchanged = commentValue(sentence, PHRASES_KEY) === commentValue(parseConllu(original), PHRASES_KEY);
  if (isUnchanged && sentence.words.every(({ head }) => head !== null)) return sentence;
  const words = deriveDependencies(tree, sentence.words, rules);
  const derived = formatTree({ ...tree, attributes: markDerived(tree.attributes, words) });
  return { ...sentence, words, comments: withComment(sentence.comments, PHRASES_KEY, derived) };
}
