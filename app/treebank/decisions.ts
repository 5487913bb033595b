import { isPhrased, pinnedSentence, type Analysis } from './analysis.ts';
import { keyOf, outlineOf } from './phrases/outline.ts';
import { withoutPhrasesComment } from './phrases/stored.ts';
import { openTree } from './phrases/working.ts';

/** Equal for two analyses that differ only in suggestions, flags, roles and counts. */
export function decisionsOf(analysis: Analysis): unknown {
  const sentence = pinnedSentence(analysis);
  if (!isPhrased(analysis)) return sentence;
  const { whole, dissolved } = analysis.phrases;
  const nodes = outlineOf(openTree(sentence).top).map((item) => [keyOf(item), item.node.edge]);
  return { ...sentence, comments: withoutPhrasesComment(sentence.comments), nodes, whole, dissolved };
}
