/** What a run is given, gathered in one way from a project and from files. */
import { createHash } from 'node:crypto';
import type { Bracketing } from '../../../engine/corpus/brackets.ts';
import {
  bracketingAt,
  columnOf,
  CorpusBuilder,
  sentenceAt,
  type Corpus,
  type Tokens,
} from '../../../engine/corpus/corpus.ts';
import type { TrainRequest } from '../../../engine/methods/method.ts';
import { findMethod } from '../../../engine/methods/registry.ts';
import { listTrials } from '../../../engine/methods/request.ts';
import type { InputUse } from '../../store/run-inputs.ts';
import { mapInSlices } from '../../store/slices.ts';
import type { Structure } from '../../treebank/analysis.ts';

export type TrainingData = Pick<TrainRequest, 'text' | 'trees' | 'selection' | 'oracle' | 'negatives'>;

/** Which trees a method learns from, where the sentences offer these. Phrase trees come with derived dependencies. */
export function structureFor(method: string, available: Structure): Structure {
  const { family } = findMethod(method);
  if (family === 'constituency') return 'phrases';
  return family === 'dependency' || family === 'tagging' ? 'dependencies' : available;
}

/** Keeps apart what trains and what scores. `Origin` says where a sentence came from. */
export class DataCollector<Origin> {
  readonly origins: Record<InputUse, Origin[]> = { text: [], training: [], selection: [], oracle: [] };
  readonly #builders = {
    text: new CorpusBuilder(),
    training: new CorpusBuilder(),
    selection: new CorpusBuilder(),
    oracle: new CorpusBuilder(),
  };
  readonly #trained = new Set<string>();
  readonly #withheld = new Set<string>();

  add(use: InputUse, tokens: Tokens, origin: Origin, bracketing: Bracketing | null = null): void {
    this.#builders[use].add(tokens, bracketing);
    this.origins[use].push(origin);
    if (use === 'training') this.#trained.add(wordingOf(tokens));
  }

  /** No sentence with these words will be in the text, unless it is a training tree. */
  withhold(tokens: Tokens): void {
    this.#withheld.add(wordingOf(tokens));
  }

  /** The different words of the text and of the training trees. */
  knownForms(): string[] {
    const corpora = [this.#builders.text.build(), this.#builders.training.build()];
    return corpora.flatMap((corpus) => Array.from(new Set(columnOf(corpus, 'form')), (form) => corpus.strings[form]));
  }

  async build(onDrop?: (use: InputUse, origin: Origin) => void): Promise<TrainingData> {
    const sift = async (use: InputUse, unwanted: Set<string>): Promise<Corpus> => {
      const all = this.#builders[use].build();
      if (unwanted.size === 0) return all;
      const kept = new CorpusBuilder();
      const origins = this.origins[use].splice(0);
      await mapInSlices(origins, (origin, index) => {
        const tokens = sentenceAt(all, index);
        if (unwanted.has(wordingOf(tokens))) return onDrop?.(use, origin);
        kept.add(tokens, bracketingAt(all, index));
        this.origins[use].push(origin);
      });
      return kept.build();
    };
    const selection = await sift('selection', this.#trained);
    const oracle = await sift('oracle', this.#trained);
    const text = await sift('text', this.#withheld.difference(this.#trained));
    return { text, trees: this.#builders.training.build(), selection, ...(this.origins.oracle.length && { oracle }) };
  }
}

/** The same however the sentence is cut into words. */
function wordingOf(tokens: Tokens): string {
  return tokens
    .map((token) => token.form)
    .join('')
    .replace(/\s/g, '')
    .normalize();
}

/** Equal for two requests only if their trials are the same work. */
export function fingerprintOf(request: TrainRequest): string {
  const { method, settings, seed, holdOut, startModel, text, trees, selection, oracle, dictionary, negatives } =
    request;
  // Stored fingerprints must stay valid, so what a request lacks adds nothing.
  const corpora = [text, trees, selection, oracle, dictionary, ...(negatives ? [negatives] : [])];
  const sizes = corpora.map((corpus) => corpus && [corpus.strings, corpus.starts.length]);
  const hash = createHash('sha256');
  hash.update(JSON.stringify([method, listTrials(findMethod(method), settings), seed, holdOut, sizes]));
  for (const corpus of corpora) if (corpus) hash.update(corpus.starts).update(corpus.cells);
  for (const { bracketings } of corpora.filter((corpus) => corpus !== undefined))
    if (bracketings) hash.update(bracketings.starts).update(bracketings.rows);
  return hash.update(startModel ?? '').digest('hex');
}
