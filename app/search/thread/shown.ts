// A sentence as the editor shows it, from its layers as they are stored.
import { parseConllu } from '../../formats/conllu/block.ts';
import type { RawSentence } from '../../store/search.ts';
import { applySuggestion, startAnalysis, type Suggestion } from '../../treebank/analysis.ts';
import { BLANK, type Sentence } from '../../treebank/sentence.ts';
import { COLUMN, Graph, NO_HEAD } from '../matching/graph.ts';
import { decode, type Lexicon } from '../matching/lexicon.ts';

export type Layers = Omit<RawSentence, 'id'>;

const [HEAD, LABEL, TAG] = [1, 2, 4];

export function shownSentence({ conllu, trees, pins, suggestion }: Layers): Sentence {
  const analysis = startAnalysis(parseConllu(decode(conllu)), pins === null ? trees : 'trusted');
  if (pins !== null)
    analysis.pins = Array.from(pins, Number).map((sum) => ({
      head: !!(sum & HEAD),
      label: !!(sum & LABEL),
      tag: !!(sum & TAG),
    }));
  return (suggestion === null ? analysis : applySuggestion(analysis, JSON.parse(suggestion))).sentence;
}

/** The same for the matcher. It takes a fifth of the time, since it makes no words. */
export function shownGraph(layers: Layers, lexicon: Lexicon): Graph {
  const { conllu, trees, pins } = layers;
  const graph = new Graph(conllu, lexicon);
  if (pins === null && layers.suggestion === null && trees === 'trusted') return graph;
  const suggestion: Suggestion | null = JSON.parse(layers.suggestion ?? 'null');
  const hidden = pins === null && trees !== 'trusted';
  for (let word = 1; word < graph.size; word++) {
    const head = hidden || graph.head(word) === NO_HEAD ? null : graph.head(word);
    const [label, tag] = [hidden ? BLANK : graph.text(word, COLUMN.deprel), graph.text(word, COLUMN.upos)];
    const given = (head === null ? 0 : HEAD) + (label === BLANK ? 0 : LABEL) + (tag === BLANK ? 0 : TAG);
    const pinned = pins === null ? given : Number(pins[word - 1]);
    if (!(pinned & HEAD)) graph.suggestHead(word, suggestion ? suggestion.heads[word - 1] : head);
    if (!(pinned & LABEL)) graph.suggestText(word, COLUMN.deprel, suggestion?.labels[word - 1] ?? label);
    if (!(pinned & TAG)) graph.suggestText(word, COLUMN.upos, suggestion?.tags[word - 1] ?? tag);
  }
  return graph;
}
