import type { RawSentence } from '../../store/search.ts';
import { findVariations, type Variation } from '../matching/consistency.ts';
import { findMatches, type Findings, type Question } from '../matching/find.ts';
import type { Graph } from '../matching/graph.ts';
import { Lexicon } from '../matching/lexicon.ts';
import { shownGraph, type Layers } from './shown.ts';

/** A project's sentences as the editor shows them, by id. */
export class SearchIndex {
  readonly #graphs = new Map<number, Graph>();
  #lexicon = new Lexicon();

  update(sentences: RawSentence[]): void {
    for (const sentence of sentences) this.#graphs.set(sentence.id, shownGraph(sentence, this.#lexicon));
  }

  clear(): void {
    this.#graphs.clear();
    this.#lexicon = new Lexicon();
  }

  find(ids: number[], question: Question): Findings {
    return findMatches(this.#select(ids), question);
  }

  /** Searches these sentences, and keeps nothing of them. */
  findIn(sentences: Layers[], question: Question): Findings {
    const lexicon = new Lexicon();
    return findMatches(
      sentences.map((layers) => shownGraph(layers, lexicon)),
      question,
    );
  }

  variations(ids: number[]): Variation[] {
    return findVariations(this.#select(ids));
  }

  #select(ids: number[]): Graph[] {
    return ids.flatMap((id) => this.#graphs.get(id) ?? []);
  }
}
