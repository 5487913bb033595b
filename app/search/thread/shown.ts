// A sentence as the editor shows it, from its layers as they are stored.
import { formatConllu, parseConllu } from '../../formats/conllu/block.ts';
import type { RawSentence } from '../../store/search.ts';
import {
  applySuggestion,
  readyFor,
  startAnalysis,
  type Analysis,
  type ArcSuggestion,
} from '../../treebank/analysis.ts';
import { BLANK, type Sentence } from '../../treebank/sentence.ts';
import { COLUMN, Graph, NO_HEAD } from '../matching/graph.ts';
import { decode, type Lexicon } from '../matching/lexicon.ts';

export type Layers = Omit<RawSentence, 'id'>;

const [HEAD, LABEL, TAG] = [1, 2, 4];

const encoder = new TextEncoder();

/** A sentence of a file, all of which counts as decided. */
export function asWritten(sentence: Sentence): Layers {
  const conllu = encoder.encode(formatConllu(sentence));
  return { conllu, structure: 'dependencies', trees: 'trusted', pins: null, phrases: null, suggestion: null };
}

export function shownSentence(layers: Layers): Sentence {
  return shownAnalysis(layers).sentence;
}

/** The same for the matcher. */
export function shownGraph(layers: Layers, lexicon: Lexicon): Graph {
  const { conllu, structure, trees, pins, phrases, suggestion } = layers;
  const isAsImported = pins === null && suggestion === null && trees === 'trusted';
  if (isAsImported) return new Graph(conllu, lexicon, structure === 'phrases' ? 'decided' : 'imported');
  if (structure === 'dependencies')
    return suggestArcs(new Graph(conllu, lexicon, trees === 'trusted' || phrases ? 'imported' : 'hidden'), layers);
  const shown = shownAnalysis(layers);
  const isDecided = shown.phrases?.whole && shown.phrases.tags.every(Boolean);
  return new Graph(encoder.encode(formatConllu(shown.sentence)), lexicon, isDecided ? 'decided' : 'open');
}

function shownAnalysis({ conllu, structure, trees, pins, phrases, suggestion }: Layers): Analysis {
  let analysis = startAnalysis(parseConllu(decode(conllu)), pins === null ? trees : 'trusted');
  if (pins !== null)
    analysis.pins = Array.from(pins, Number).map((sum) => ({
      head: !!(sum & HEAD),
      label: !!(sum & LABEL),
      tag: !!(sum & TAG),
    }));
  analysis = readyFor({ ...analysis, structure, phrases: JSON.parse(phrases ?? 'null') }, trees);
  return suggestion === null ? analysis : applySuggestion(analysis, JSON.parse(suggestion));
}

/** As `shownAnalysis` does, but several times as fast, since it makes no words. */
function suggestArcs(graph: Graph, layers: Layers): Graph {
  const { trees, pins } = layers;
  const { heads, labels, tags }: Partial<ArcSuggestion> = JSON.parse(layers.suggestion ?? '{}');
  const hidden = pins === null && trees !== 'trusted';
  for (let word = 1; word < graph.size; word++) {
    const head = hidden || graph.head(word) === NO_HEAD ? null : graph.head(word);
    const [label, tag] = [hidden ? BLANK : graph.text(word, COLUMN.deprel), graph.text(word, COLUMN.upos)];
    const given = (head === null ? 0 : HEAD) + (label === BLANK ? 0 : LABEL) + (tag === BLANK ? 0 : TAG);
    const pinned = pins === null ? given : Number(pins[word - 1]);
    if (!(pinned & HEAD)) graph.suggestHead(word, heads ? heads[word - 1] : head);
    if (!(pinned & LABEL)) graph.suggestText(word, COLUMN.deprel, labels?.[word - 1] ?? label);
    if (!(pinned & TAG)) graph.suggestText(word, COLUMN.upos, tags?.[word - 1] ?? tag);
  }
  return graph;
}
