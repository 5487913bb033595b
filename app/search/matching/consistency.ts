// Sequences of words that recur with different annotations. Only maximal repeats are weighed: those whose
// occurrences do not all go on with the same word, on either side.
import { bareLabel } from '../../treebank/phrases/labels.ts';
import { labelOf } from '../phrases/features.ts';
import { COLUMN, type Graph } from './graph.ts';

/** `place` is that of the sentence among those searched, and `first` the id of the sequence's first word. */
interface Occurrence {
  place: number;
  first: number;
}

interface Variant {
  count: number;
  /** The first in each of the first few sentences. `more` says whether there are further sentences. */
  occurrences: Occurrence[];
  more: boolean;
}

export interface Variation {
  length: number;
  /** The commonest first. */
  variants: Variant[];
}

const LONGEST = 40;
/** Beyond this many words, more of the same context makes an error no likelier. */
const AMPLE_CONTEXT = 10;
const MOST_VARIATIONS = 500;
const MOST_SENTENCES = 20;

/** The most suspicious first: long sequences, with one annotation far commoner than the rest. */
export function findVariations(graphs: Graph[]): Variation[] {
  const found: { length: number; variants: Occurrence[][]; suspicion: number }[] = [];
  for (const { length, occurrences } of maximalRepeats(graphs)) {
    const annotationOf = ({ place, first }: Occurrence): string => annotations(graphs[place], first, length).join('\n');
    const variants = [...Map.groupBy(occurrences, annotationOf).values()].sort(
      (one, other) => other.length - one.length,
    );
    if (variants.length < 2) continue;
    const usual = variants[0].length;
    const suspicion = ((Math.min(length, AMPLE_CONTEXT) + Math.log10(usual)) * usual) / occurrences.length;
    found.push({ length, variants, suspicion });
  }
  const blamed = new Set<string>();
  return found
    .sort((one, other) => other.suspicion - one.suspicion)
    .filter(({ length, variants }) => {
      // One slip shows in many overlapping sequences, and is listed with the first of them.
      const before = blamed.size;
      for (const word of deviantWords(graphs, variants, length)) blamed.add(word);
      return blamed.size > before;
    })
    .slice(0, MOST_VARIATIONS)
    .map(({ length, variants }) => ({
      length,
      variants: variants.map(toVariant),
    }));
}

function toVariant(all: Occurrence[]): Variant {
  const firsts = all.filter(({ place }, index) => place !== all[index - 1]?.place);
  return { count: all.length, occurrences: firsts.slice(0, MOST_SENTENCES), more: firsts.length > MOST_SENTENCES };
}

function* maximalRepeats(graphs: Graph[]): Generator<{ length: number; occurrences: Occurrence[] }> {
  const forms = graphs.map((graph) =>
    Array.from({ length: graph.size }, (_, node) =>
      graph.isDecided(node) ? graph.text(node, COLUMN.form).toLowerCase() : undefined,
    ),
  );
  const repeatsBy = (occurrences: Occurrence[], offset: number): Occurrence[][] => {
    const groups = Map.groupBy(occurrences, ({ place, first }) => forms[place][first + offset]);
    groups.delete(undefined);
    return [...groups.values()].filter((group) => group.length > 1);
  };
  const allShare = (occurrences: Occurrence[], offset: number): boolean => {
    const form = forms[occurrences[0].place][occurrences[0].first + offset];
    return form !== undefined && occurrences.every(({ place, first }) => forms[place][first + offset] === form);
  };

  let groups = repeatsBy(
    forms.flatMap((words, place) => words.map((_, first) => ({ place, first }))),
    0,
  );
  for (let length = 2; length <= LONGEST; length++) {
    groups = groups.flatMap((group) => repeatsBy(group, length - 1)).filter((group) => !allShare(group, -1));
    for (const occurrences of groups)
      if (length === LONGEST || !allShare(occurrences, length)) yield { length, occurrences };
  }
}

/** Each word's tag, and its arc if that stays inside the sequence. Where punctuation hangs is passed over. */
function annotations(graph: Graph, first: number, length: number): string[] {
  if (graph.phrasing === 'decided') return phraseAnnotations(graph, first, length);
  return Array.from({ length }, (_, offset) => {
    const tag = graph.text(first + offset, COLUMN.upos);
    const head = graph.head(first + offset) - first;
    const inside = head >= 0 && head < length && tag !== 'PUNCT';
    return inside ? `${tag}\t${head}\t${graph.text(first + offset, COLUMN.deprel)}` : tag;
  });
}

/** Each word's tag, and the phrases that it opens. One at the sequence's edge may be due to what stands outside. */
function phraseAnnotations(graph: Graph, first: number, length: number): string[] {
  const { tree } = graph;
  const found = Array.from({ length }, (_, offset) => labelOf(graph, first + offset) ?? '');
  for (let node = graph.size; node < tree.size; node++) {
    const [start, end] = [tree.start(node) - first + 1, tree.end(node) - first + 1];
    if (start > 0 && start < end && end < length) found[start] += `\t${bareLabel(tree.label(node) ?? '')} ${end}`;
  }
  return found;
}

function deviantWords(graphs: Graph[], [[usual], ...rest]: Occurrence[][], length: number): string[] {
  const expected = annotations(graphs[usual.place], usual.first, length);
  return rest
    .flat()
    .flatMap(({ place, first }) =>
      annotations(graphs[place], first, length).flatMap((one, offset) =>
        one === expected[offset] ? [] : `${place} ${first + offset}`,
      ),
    );
}
