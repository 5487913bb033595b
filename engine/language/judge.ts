import type { Bracketer } from '../constituency/bracketer.ts';
import type { Bracketing, PhraseAnnotation } from '../corpus/brackets.ts';
import { BLANK, type Tokens } from '../corpus/corpus.ts';
import { seededRandom } from '../optimize/random.ts';
import { ModelError } from '../process/errors.ts';
import { grammarScorer } from './grammar/scorer.ts';
import type { JudgeModel } from './model.ts';
import { bagScorer } from './ngrams/bags.ts';
import { KneserNey } from './ngrams/kneser-ney.ts';
import { trigramScorer } from './ngrams/trigram-scorer.ts';
import { oddnessOf } from './oddness.ts';
import type { Reason, Scorer } from './scorer.ts';
import { Spelling } from './spelling.ts';
import { count, type Tally } from './tally.ts';
import { formsOf } from './text.ts';
import { Vocabulary, type Wording } from './vocabulary.ts';

export interface Verdict {
  score: number;
  oddness: number;
  /** Null from a judge that has no grammar. */
  parse: PhraseAnnotation | null;
  /** The weightiest first. */
  for: Reason[];
  against: Reason[];
}

/** What it takes to prepare a judge's input and to read its scores. */
export interface Outline {
  /** Every form of its text. */
  forms: string[];
  threshold: number | null;
}

const REASONS_SHOWN = 8;
/** In a row. */
const MOST_FAILED_SAMPLES = 1000;

/** Applies a judging model. It reads nothing of a sentence but its forms. */
export class Judge implements Bracketer {
  readonly #model: JudgeModel;
  readonly #vocabulary: Vocabulary;
  readonly #scorer: Scorer;
  #builtTrigrams: KneserNey | undefined;
  #spelling: Spelling | undefined;

  constructor(model: JudgeModel) {
    const { scorer } = model;
    this.#model = model;
    this.#vocabulary = new Vocabulary(model.vocabulary);
    if (scorer.kind === 'trigrams') this.#scorer = trigramScorer(this.#trigrams, this.#vocabulary);
    else this.#scorer = 'grammar' in scorer ? grammarScorer(scorer, this.#vocabulary) : bagScorer(scorer);
  }

  outline(): Outline {
    return { forms: this.#vocabulary.forms, threshold: this.#model.threshold };
  }

  /** A log-probability or a margin. */
  score(sentences: Tokens[]): number[] {
    const wordings = this.#encode(sentences);
    const isProbabilistic = ['trigrams', 'pcfg'].includes(this.#model.scorer.kind);
    return this.#scorer
      .scoreAll(wordings)
      .map((score, index) => (isProbabilistic ? score + this.#vocabulary.logUnigrams(wordings[index]) : score));
  }

  oddness(sentences: Tokens[]): number[] {
    this.#spelling ??= new Spelling(this.#vocabulary.forms);
    const language = { vocabulary: this.#vocabulary, trigrams: this.#trigrams, spelling: this.#spelling };
    const scores = this.#scorer.scoreAll(this.#encode(sentences));
    return sentences.map((tokens, index) => oddnessOf(formsOf(tokens), scores[index], this.#model.norms, language));
  }

  explain(sentence: Tokens): Verdict {
    const [wording] = this.#encode([sentence]);
    const weights: Tally<string> = new Map();
    for (const { rule, weight } of this.#scorer.reasons(wording, formsOf(sentence))) count(weights, rule, weight);
    const weightiest = (sign: number): Reason[] =>
      Array.from(weights, ([rule, weight]) => ({ rule, weight }))
        .filter(({ weight }) => sign * weight > 0)
        .sort((one, other) => sign * (other.weight - one.weight))
        .slice(0, REASONS_SHOWN);
    const untagged = sentence.map((token) => ({ ...token, xpos: BLANK }));
    return {
      score: this.score([sentence])[0],
      oddness: this.oddness([sentence])[0],
      parse: this.#scorer.bracketer?.bracket(untagged, null) ?? null,
      for: weightiest(1),
      against: weightiest(-1),
    };
  }

  bracket(sentence: Tokens, pins: Bracketing | null): PhraseAnnotation {
    const { bracketer } = this.#scorer;
    if (!bracketer) throw new ModelError('this judge has no grammar, so it scores sentences but cannot parse them');
    return bracketer.bracket(sentence, pins);
  }

  /** Words between spaces. No sentence is empty. */
  sample(wanted: number, seed: number): string[] {
    if (this.#model.scorer.kind !== 'trigrams') throw new ModelError('only a model of the method trigram can sample');
    const random = seededRandom(seed);
    const samples: string[] = [];
    for (let failures = 0; samples.length < wanted; failures++) {
      if (failures > MOST_FAILED_SAMPLES) throw new ModelError('this model draws no sentence that it can spell');
      const forms = this.#vocabulary.spell(this.#trigrams.sample(random), random);
      if (!forms?.length) continue;
      samples.push(forms.join(' '));
      failures = 0;
    }
    return samples;
  }

  #encode(sentences: Tokens[]): Wording[] {
    return sentences.map((sentence) => this.#vocabulary.encode(formsOf(sentence)));
  }

  /** Slow to build, and a classifier's scores do without. */
  get #trigrams(): KneserNey {
    return (this.#builtTrigrams ??= new KneserNey(this.#vocabulary.size, this.#model.trigrams));
  }
}
