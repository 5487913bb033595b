import type { Portrait } from '../constituency/portrait.ts';
import { LEFT, RIGHT } from '../dependency/chart/parts.ts';
import type { Categories } from '../dependency/grammar/categories.ts';
import { childRule, decisionRule, normalize, rootRule, STOP } from '../dependency/grammar/grammar.ts';
import type { GrammarModel } from '../dependency/grammar/grammar-model.ts';
import { grammarIn } from '../dependency/head-model.ts';
import { allowedTags, type Hmm } from '../tagging/hmm/hmm.ts';
import { className, type WordClasses } from '../tagging/word-classes.ts';
import type { AnyModel, Model } from './model.ts';

type BySide<Value> = { left: Value; right: Value };

/** What a model is and what it has learned, for people to look at. */
export type ModelDescription = Model['origin'] & {
  method: string;
  kind: 'dependencies' | 'phrases' | 'judge';
  phrases: Portrait | null;
  /** The column that a tagging method's model fills. */
  fills: 'upos' | 'xpos' | null;
  /** Probabilities. Free weights are shown in proportion. */
  grammar: {
    column: Categories['column'];
    tags: string[];
    root: number[];
    /** `[head][dependent]` */
    child: BySide<number[][]>;
    stop: BySide<[first: number, later: number][]>;
  } | null;
  /** Induced tags with their commonest words. A word that starts with a hyphen stands for rare words with that ending. */
  classes: { name: string; words: string[] }[];
};

const WORDS_SHOWN = 30;

export function describeModel(model: AnyModel): ModelDescription {
  if (!model.kind) return describeDependencies(model);
  const { method, kind, origin } = model;
  const phrases = model.kind === 'phrases' ? model.portrait : null;
  return { method, kind, ...origin, phrases, fills: null, grammar: null, classes: [] };
}

function describeDependencies({ method, origin, induced, heads }: Model): ModelDescription {
  const grammar = induced ? null : grammarIn(heads);
  const classes =
    induced?.kind === 'hmm'
      ? describeStates(induced)
      : describeClasses((induced ?? grammar?.categories)?.classes ?? []);
  return {
    method,
    kind: 'dependencies',
    phrases: null,
    ...origin,
    fills: induced?.column ?? null,
    grammar: grammar && describeGrammar(grammar),
    classes,
  };
}

function describeGrammar({ categories: { column, names }, grammar }: GrammarModel): ModelDescription['grammar'] {
  const { size, rules } = normalize(grammar, 0);
  const tags = [...names.keys()];
  const bySide = <Value>(of: (tag: number, side: number) => Value): BySide<Value[]> => ({
    left: tags.map((tag) => of(tag, LEFT)),
    right: tags.map((tag) => of(tag, RIGHT)),
  });
  return {
    column,
    tags: names,
    root: tags.map((tag) => rules[rootRule(size, tag)]),
    child: bySide((tag, side) => tags.map((child) => rules[childRule(size, tag, side, child)])),
    stop: bySide((tag, side) => [
      rules[decisionRule(size, tag, side, 0, STOP)],
      rules[decisionRule(size, tag, side, 1, STOP)],
    ]),
  };
}

function describeClasses(classes: WordClasses): ModelDescription['classes'] {
  return classes.map((words, index) => ({
    name: className(index),
    words: words.slice(0, WORDS_SHOWN).map((word) => word.replace(/^ /, '-')),
  }));
}

function describeStates(hmm: Hmm): ModelDescription['classes'] {
  const allowed = allowedTags(hmm);
  const byTag = Map.groupBy(
    hmm.emissions,
    ([form, logWeights]) => allowed(form)[logWeights.indexOf(Math.max(...logWeights))],
  );
  return hmm.tags.map((name, tag) => ({
    name,
    words: (byTag.get(tag) ?? []).slice(0, WORDS_SHOWN).map(([form]) => form),
  }));
}
