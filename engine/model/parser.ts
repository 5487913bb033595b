import type { Advice, Annotation } from '../corpus/annotation.ts';
import { ROOT, UNKNOWN, type Token, type Tokens } from '../corpus/corpus.ts';
import { skeletonOf } from '../corpus/punctuation.ts';
import { weigherFor } from '../dependency/head-model.ts';
import { findHeads, RANKED_HEADS, renumberChoice, type HeadChoice, type HeadFinder } from '../dependency/heads.ts';
import { labelTree } from '../dependency/labels/labeller.ts';
import { rankPunctuationHeads } from '../dependency/labels/punctuation-heads.ts';
import { treeOf, type Tree } from '../dependency/labels/tree.ts';
import { tagInducer, type TagInducer } from '../tagging/induced.ts';
import { Lexicon } from '../tagging/lexicon.ts';
import { completeTags } from '../tagging/tagger.ts';
import type { Model } from './model.ts';

/** Applies a model to single sentences: tags, then the heads of words, then those of punctuation, then labels. */
export class Parser {
  readonly #model: Model;
  readonly #lexicon: Lexicon;
  readonly #induceTags: TagInducer | null;
  readonly #finder: HeadFinder;

  constructor(model: Model) {
    this.#model = model;
    this.#lexicon = new Lexicon(model.lexicon);
    this.#induceTags = model.induced && tagInducer(model.induced);
    this.#finder = { ...model, weigh: weigherFor(model.heads, this.#lexicon.describe) };
  }

  annotate(sentence: Tokens): Annotation {
    return this.#analyse(sentence, false).annotation;
  }

  advise(sentence: Tokens): Advice {
    const { annotation, choices } = this.#analyse(sentence, true);
    return { ...annotation, ranked: choices.map((choice) => choice.ranked) };
  }

  #analyse(sentence: Tokens, rank: boolean): { annotation: Annotation; choices: HeadChoice[] } {
    const { tagger, induced, labeller } = this.#model;
    const own = this.#induceTags?.(sentence);
    const given =
      own && induced ? sentence.map((token, word) => ({ ...token, [induced.column]: own.tags[word] })) : sentence;
    const { tags, confidence, tokens } = completeTags(tagger, given, this.#lexicon);
    const { tree, choices } = this.#chooseHeads(tokens, rank);
    const annotation = {
      heads: choices.map((choice) => choice.head),
      labels: labelTree(labeller, tree, this.#lexicon.describe),
      tags,
      ...(induced?.column === 'xpos' && { xpos: own?.tags }),
      confidence: choices.map((choice) => choice.confidence),
      tagConfidence: own && induced?.column === 'upos' ? own.confidence : confidence,
    };
    return { annotation, choices };
  }

  #chooseHeads(sentence: Token[], rank: boolean): { tree: Tree; choices: HeadChoice[] } {
    const skeleton = skeletonOf(sentence);
    const positionOf = (word: number): number => skeleton.positions[word];
    const ofWords = new Array<HeadChoice | null>(sentence.length).fill(null);
    if (sentence.length)
      findHeads(this.#finder, skeleton, rank).forEach((choice, word) => {
        ofWords[positionOf(word)] = renumberChoice(choice, positionOf);
      });
    const tree = treeOf(sentence.map((token, position) => ({ ...token, head: ofWords[position]?.head ?? ROOT })));
    const confidenceOf = (position: number): number | undefined => ofWords[position]?.confidence;
    const choices = ofWords.map((choice, position) => {
      if (choice) return choice;
      const given = sentence[position].head;
      const ranked = rankPunctuationHeads(this.#model.punctuation, tree, position, confidenceOf).slice(0, RANKED_HEADS);
      // These marks are leaves, so their heads change nothing else in the tree.
      const head = (tree.tokens[position].head = given === UNKNOWN ? ranked[0].head : given);
      return { head, confidence: given === UNKNOWN ? ranked[0].probability : 1, ranked };
    });
    return { tree, choices };
  }
}
