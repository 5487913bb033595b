/** Coarse-to-fine parsing: the X-bar chart, then each level on what the one before left of it. */
import {
  crosses,
  sameSpan,
  type Bracket,
  type Bracketing,
  type PhraseAnnotation,
  type Span,
} from '../corpus/brackets.ts';
import { BLANK, type Tokens } from '../corpus/corpus.ts';
import { ModelError } from '../process/errors.ts';
import type { Bracketer, PhraseDecoding } from './bracketer.ts';
import { CoarseChart } from './chart/coarse-chart.ts';
import { beliefsOf, chooseMaxRule, chooseViterbi, spanPosteriors, treeOf, type Beliefs } from './chart/decoding.ts';
import { pruneForest, type Forest } from './chart/forest.ts';
import { Harvester } from './chart/harvest.ts';
import { LatentChart } from './chart/latent-chart.ts';
import { COARSE_THRESHOLD, FINE_THRESHOLD, NEGLIGIBLE } from './chart/thresholds.ts';
import { whitelistOf } from './chart/whitelist.ts';
import { addFunctions } from './functions.ts';
import { withoutWrapper } from './grammar/examples.ts';
import { GrammarIndex } from './grammar/grammar.ts';
import { fitsGrammar, flatten, layoutOf, type Layout, type Level } from './grammar/level.ts';
import { bracketsOf, tagsOf } from './grammar/preparation.ts';
import type { PhraseModel } from './model.ts';
import { obeyPins } from './pins.ts';
import { Lexicon } from './words/lexicon.ts';
import { entriesAt, tagOf, type Reading } from './words/reading.ts';

/** A grammar from few trees cannot know what it has missed. With so many, what it is sure of is right half the time. */
const TREES_FOR_EVEN_ODDS = 3;
/** Time grows with the cube of the length, so a longer sentence is parsed in pieces. */
const LONGEST_PIECE = 120;

export class PhraseParser implements Bracketer {
  readonly #model: PhraseModel;
  readonly #lexicon: Lexicon;
  readonly #index: GrammarIndex;
  readonly #harvester: Harvester;
  readonly #charts: LatentChart[];
  readonly #fellows: LatentChart[];
  readonly #flatLevels = new Map<Level, { layout: Layout; weights: Float32Array }>();

  constructor(model: PhraseModel) {
    const { grammar, lexicon, levels, fellows } = (this.#model = model);
    if (!lexicon.words.every(([, tags]) => tags.every(([tag]) => grammar.symbols[tag]?.kind === 'tag')))
      throw new ModelError('this model is damaged at "lexicon"');
    this.#lexicon = new Lexicon(lexicon, grammar);
    const { rows } = this.#lexicon;
    if (![...levels, ...fellows].every((level) => fitsGrammar(level, grammar, rows)))
      throw new ModelError('this model is damaged at "levels"');
    this.#index = new GrammarIndex(grammar);
    this.#harvester = new Harvester(new CoarseChart(grammar));
    const chartOf = (level: Level): LatentChart => new LatentChart(layoutOf(grammar, rows, level), level.weights);
    this.#charts = levels.map(chartOf);
    this.#fellows = fellows.map(chartOf);
  }

  bracket(sentence: Tokens, pins: Bracketing | null, decoding: PhraseDecoding = 'max-rule'): PhraseAnnotation {
    const { column, wrapper, functions } = this.#model;
    const forms = sentence.map(({ form }) => form);
    const given = sentence.map((token) => token[column]);
    const inner = pins && { ...pins, brackets: withoutWrapper(pins.brackets, sentence.length) };
    const parses = piecesOf(forms, inner?.brackets ?? []).map((piece) => {
      const parse = this.#parse(
        forms.slice(piece.start, piece.end),
        given.slice(piece.start, piece.end),
        inner && pinsWithin(inner, piece),
        decoding,
      );
      return { ...parse, brackets: parse.brackets.map((bracket) => shifted(bracket, piece.start)) };
    });
    const tags = parses.flatMap((parse) => parse.tags).map((tag, word) => (given[word] === BLANK ? tag : given[word]));
    const brackets = obeyPins(
      parses.flatMap((parse) => parse.brackets),
      inner,
    );
    const isPinned = (bracket: Bracket): boolean =>
      inner?.brackets.some((pin) => sameSpan(pin, bracket) && pin.label === bracket.label) ?? false;
    addFunctions(functions, { forms, tags, brackets }, isPinned);
    const pinnedWrapper = pins && inner && pins.brackets.length > inner.brackets.length ? pins.brackets[0].label : null;
    const label = pinnedWrapper ?? (pins?.whole ? null : wrapper);
    if (label !== null && forms.length) brackets.unshift({ start: 0, end: forms.length, label, confidence: 1 });
    const tagConfidence = parses
      .flatMap((parse) => parse.tagConfidence)
      .map((chance, word) => (given[word] === BLANK ? chance : 1));
    return { brackets, tags, tagConfidence };
  }

  #parse(forms: string[], given: string[], pins: Bracketing | null, decoding: PhraseDecoding): PhraseAnnotation {
    const { grammar } = this.#model;
    const reading = this.#lexicon.read(
      forms,
      given.map((name) => this.#index.symbol({ kind: 'tag', name })),
    );
    const coarse = this.#harvester.harvest(
      reading,
      COARSE_THRESHOLD,
      pins ? { whitelist: whitelistOf(pins, grammar) } : {},
    );
    const finest = coarse && this.#refine(coarse, reading);
    if (!finest) {
      const tags = forms.map((_, word) => grammar.symbols[tagOf(reading, entriesAt(reading, word)[0])].name);
      return { brackets: [], tags, tagConfidence: tags.map(() => 0) };
    }
    const { forest, depth } = finest;
    const beliefs = [
      finest.beliefs,
      ...this.#fellows.flatMap((chart) => beliefsOf(chart, forest, reading, NEGLIGIBLE) ?? []),
    ];
    const flat = decoding === 'viterbi' && this.#flatLevel(depth);
    const choice = flat
      ? chooseViterbi(forest, this.#charts[depth], flat.layout, flat.weights).choice
      : chooseMaxRule(forest, beliefs);
    const tree = treeOf(forest, choice, grammar);
    const chances = spanPosteriors(forest, beliefs, grammar);
    const trees = grammar.symbols[grammar.symbols.length - 1].count;
    const trust = trees / (trees + TREES_FOR_EVEN_ODDS);
    const chanceOf = (key: string): number => trust * Math.min(1, chances.get(key) ?? 0);
    const tags = tagsOf(tree);
    return {
      brackets: bracketsOf(tree).map((bracket) => ({
        ...bracket,
        confidence: chanceOf(`${bracket.start} ${bracket.end} phrase ${bracket.label}`),
      })),
      tags,
      tagConfidence: tags.map((tag, word) => chanceOf(`${word} ${word + 1} tag ${tag}`)),
    };
  }

  /** The finest level that finds a derivation in what is left. */
  #refine(coarse: Forest, reading: Reading): { forest: Forest; depth: number; beliefs: Beliefs } | null {
    let found = null;
    for (const [depth, chart] of this.#charts.entries()) {
      const forest: Forest = found ? pruneForest(found.forest, found.beliefs.edges, FINE_THRESHOLD) : coarse;
      const beliefs = beliefsOf(chart, forest, reading, NEGLIGIBLE);
      if (beliefs) found = { forest, depth, beliefs };
    }
    return found;
  }

  #flatLevel(depth: number): { layout: Layout; weights: Float32Array } {
    const level = this.#model.levels[depth];
    const flat = this.#flatLevels.get(level) ?? flatten(level, this.#model.grammar, this.#lexicon.rows);
    this.#flatLevels.set(level, flat);
    return flat;
  }
}

/** Cuts a very long sentence after punctuation where it can, and through as few pins as it can. */
function piecesOf(forms: string[], pinned: Span[]): Span[] {
  const pieces: Span[] = [];
  for (let start = 0; start < forms.length; start = pieces[pieces.length - 1].end) {
    const cost = (end: number): number =>
      2 * pinned.filter((pin) => crosses(pin, { start, end })).length + (/^\p{P}+$/u.test(forms[end - 1]) ? 0 : 1);
    const ends = Array.from({ length: LONGEST_PIECE / 2 }, (_, shorter) => start + LONGEST_PIECE - shorter);
    const end =
      ends[0] >= forms.length ? forms.length : ends.reduce((best, other) => (cost(other) < cost(best) ? other : best));
    pieces.push({ start, end });
  }
  return pieces;
}

function pinsWithin({ brackets, dissolved, whole }: Bracketing, { start, end }: Span): Bracketing {
  const within = <Item extends Span>(spans: Item[]): Item[] =>
    spans.filter((span) => span.start >= start && span.end <= end).map((span) => shifted(span, -start));
  return { brackets: within(brackets), dissolved: within(dissolved), whole };
}

function shifted<Item extends Span>(span: Item, by: number): Item {
  return { ...span, start: span.start + by, end: span.end + by };
}
