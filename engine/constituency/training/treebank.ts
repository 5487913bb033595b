/** What all three methods start from: the X-bar grammar, the lexicon, and the trees in their terms. */
import { TrainingError } from '../../process/errors.ts';
import { LONGEST_FOREST } from '../chart/forest.ts';
import { goldForest } from '../chart/gold.ts';
import type { Example } from '../grammar/examples.ts';
import { extractGrammar, GrammarIndex, MOST_SYMBOLS, type Grammar } from '../grammar/grammar.ts';
import { binarize } from '../grammar/preparation.ts';
import { Lexicon, type LexiconData, type Row } from '../words/lexicon.ts';
import { countWords } from '../words/vocabulary.ts';

export interface Treebank {
  grammar: Grammar;
  lexicon: LexiconData;
  rows: Row[];
  sentences: { reading: Int32Array; tree: Int32Array }[];
}

/** Sentences longer than `maxLength` count in the X-bar grammar and the lexicon, but are not among `sentences`. */
export function prepareTreebank(examples: Example[], keys: LexiconData['keys'], maxLength: number): Treebank {
  const trees = examples.map(({ tags, brackets }) => binarize(tags, brackets));
  const grammar = extractGrammar(trees);
  if (grammar.symbols.length > MOST_SYMBOLS)
    throw new TrainingError(
      `These trees have ${grammar.symbols.length} different labels and tags; a grammar can have ${MOST_SYMBOLS}.`,
    );
  const index = new GrammarIndex(grammar);
  const symbolOf = (name: string): number => index.symbol({ kind: 'tag', name });
  const data = { words: countWords(examples, symbolOf), keys };
  const lexicon = new Lexicon(data, grammar);
  const longest = Math.min(LONGEST_FOREST, maxLength);
  const sentences = examples.flatMap(({ forms, tags }, place) => {
    if (forms.length > longest) return [];
    const right = tags.map(symbolOf);
    // Joint training only ever looks at the right tags.
    const reading = keys === 'backoff' ? lexicon.read(forms, right) : lexicon.readAsNew(forms, right);
    return { reading, tree: goldForest(trees[place], reading, index) };
  });
  if (sentences.length === 0) throw new TrainingError(`No training tree has ${longest} words or fewer.`);
  return { grammar, lexicon: data, rows: lexicon.rows, sentences };
}
