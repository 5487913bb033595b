/** Scores a sentence by its best derivation, and reads that as phrases and as reasons. */
import { z } from 'zod';
import type { Bracketer } from '../../constituency/bracketer.ts';
import { obeyPins } from '../../constituency/pins.ts';
import { crosses, type Bracketing, type PhraseAnnotation, type Span } from '../../corpus/brackets.ts';
import { BLANK, type Tokens } from '../../corpus/corpus.ts';
import { float32Array } from '../../model/arrays.ts';
import { EMPTY_MARGIN, type Reason, type Scorer } from '../scorer.ts';
import { formsOf } from '../text.ts';
import type { Forms, Vocabulary, Wording } from '../vocabulary.ts';
import { grammarSchema, numberingOf, type Derivation, type Grammar } from './grammar.ts';
import { ViterbiParser } from './parser.ts';

export const weightedGrammarSchema = z
  .object({ kind: z.enum(['pcfg', 'latent-svm']), grammar: grammarSchema, weights: float32Array, bias: z.number() })
  .refine(({ grammar, weights }) => weights.length === numberingOf(grammar).fragment + 1);
export type WeightedGrammar = z.infer<typeof weightedGrammarSchema>;

/** A longer sentence is parsed in equal pieces. */
export const LONGEST_PIECE = 60;
/** One best tree says nothing of how sure its parts are. */
const UNRATED = 0.5;

function piecesOf({ length }: Wording): Span[] {
  const count = Math.ceil(length / LONGEST_PIECE);
  const edge = (piece: number): number => Math.round((piece * length) / count);
  return Array.from({ length: count }, (_, piece) => ({ start: edge(piece), end: edge(piece + 1) }));
}

export function scoreOf(derivation: Derivation, { weights, bias }: Pick<WeightedGrammar, 'weights' | 'bias'>): number {
  return derivation.reduce((sum, production) => sum + weights[production], bias);
}

export function grammarScorer(model: WeightedGrammar, vocabulary: Vocabulary): Scorer {
  const { kind, grammar, weights } = model;
  const parser = new ViterbiParser(grammar, weights);
  const deriveAll = (wordings: Wording[]): Derivation[] => {
    const pieces = wordings.map((wording) => piecesOf(wording).map(({ start, end }) => wording.slice(start, end)));
    const derivations = parser.parseAll(pieces.flat()).values();
    return pieces.map((own) => own.flatMap(() => derivations.next().value ?? []));
  };
  const empty = kind === 'pcfg' ? weights[numberingOf(grammar).fragment] : EMPTY_MARGIN;
  return {
    scoreAll: (wordings) => deriveAll(wordings).map((found) => (found.length ? scoreOf(found, model) : empty)),
    reasons: (wording, forms) => reasonsOf(deriveAll([wording])[0], forms, model),
    bracketer: bracketerOf(parser, grammar, vocabulary),
  };
}

function reasonsOf(derivation: Derivation, forms: Forms, { grammar, weights }: WeightedGrammar): Reason[] {
  const { symbols, rules, entries, tops } = grammar;
  const { entry, top, fragment } = numberingOf(grammar);
  const words = forms.values();
  const describe = (production: number): string => {
    if (production === fragment) return 'a fragment, outside any whole tree';
    if (production >= top) return `⟨sentence⟩ → ${symbols[tops[production - top]].name}`;
    if (production >= entry) return `${symbols[entries[production - entry]].name} → ${words.next().value}`;
    const [parent, left, right] = Array.from(rules.subarray(3 * production, 3 * production + 3), (at) => symbols[at]);
    return `${parent.name} → ${left.name} ${right.name}`;
  };
  return derivation.map((production) => ({ rule: describe(production), weight: weights[production] }));
}

function bracketerOf(parser: ViterbiParser, grammar: Grammar, vocabulary: Vocabulary): Bracketer {
  const tagOf = (entry: number): string | null => grammar.symbols[grammar.entries[entry]].tag;
  const derive = (sentence: Tokens, pins: Bracketing | null): Derivation => {
    const wording = vocabulary.encode(formsOf(sentence));
    // A given tag that the dictionary lacks is kept too, but cannot guide the parse.
    const wanted = wording.map((word, position) => {
      for (let entry = grammar.firstEntry[word]; entry < grammar.firstEntry[word + 1]; entry++)
        if (tagOf(entry) === sentence[position].xpos) return tagOf(entry);
      return null;
    });
    return piecesOf(wording).flatMap(({ start: from, end: to }) =>
      parser.parse(wording.slice(from, to), {
        allowsEntry: (position, entry) => (wanted[from + position] ?? tagOf(entry)) === tagOf(entry),
        allowsSpan: ({ start, end }) =>
          !pins?.brackets.some((pin) => crosses(pin, { start: from + start, end: from + end })),
      }),
    );
  };
  return {
    bracket(sentence, pins) {
      const { brackets, tags } = readPhrases(derive(sentence, pins), grammar);
      return {
        brackets: obeyPins(brackets, pins),
        tags: sentence.map(({ xpos }, position) => (xpos === BLANK ? tags[position] : xpos)),
        tagConfidence: sentence.map(({ xpos }) => (xpos === BLANK ? UNRATED : 1)),
      };
    },
  };
}

/** Fragments and pieces stand side by side, under one phrase. */
function readPhrases(derivation: Derivation, grammar: Grammar): Pick<PhraseAnnotation, 'brackets' | 'tags'> {
  const { entry } = numberingOf(grammar);
  const brackets: PhraseAnnotation['brackets'] = [];
  const tags: string[] = [];
  let next = 0;
  const descend = (): void => {
    const production = derivation[next++];
    const symbol = production < entry ? grammar.rules[3 * production] : grammar.entries[production - entry];
    const { labels, tag } = grammar.symbols[symbol];
    const own = labels.map((label) => ({ label, start: tags.length, end: 0, confidence: UNRATED }));
    brackets.push(...own);
    if (tag !== null) tags.push(tag);
    else for (let child = 0; child < 2; child++) descend();
    for (const bracket of own) bracket.end = tags.length;
  };
  while (next++ < derivation.length) descend();
  const isWhole = brackets.some(({ start, end }) => end - start === tags.length);
  const label = grammar.wrapper ?? (isWhole ? null : 'X');
  if (label !== null && tags.length > 0) brackets.unshift({ label, start: 0, end: tags.length, confidence: UNRATED });
  return { brackets, tags };
}
