import type { Parts } from '../chart/parts.ts';
import { DependencyKernel } from '../kernel.ts';
import { MOST_PACKED_CELLS, MOST_STEPS, packHeadRules, WEIGHT_STEP } from '../prior/packed-rules.ts';
import { localityFactor, temper, type Bias } from './bias.ts';
import { LONGEST_CHART } from './data.ts';
import { ruleCount, type Grammar } from './grammar.ts';
import { tagSentenceAt, type TagCorpus, type TagSentence } from './tag-corpus.ts';

/** How many sentences of equal length `expectTogether` takes. */
export const LANES = 16;

type Doubles = 'rules' | 'counts' | 'byLength' | 'ruleFactors' | 'logTotals';
type GrammarPlan = Record<Doubles, [Float64ArrayConstructor, number]> &
  Record<'headRules' | 'laneTags', [Int32ArrayConstructor, number]> &
  Record<'singleRules' | 'lanes', [Float32ArrayConstructor, number]>;

/** A grammar and its bias in the kernel. Its twins are `weighByGrammar` and `applyBias`. */
export class KernelGrammar {
  readonly size: number;
  readonly kernel: DependencyKernel<GrammarPlan>;
  #headRules: Bias['headRules'] = 'none';

  /** Only `expectTogether` needs lanes. Memory that is never touched still makes V8 collect garbage sooner. */
  constructor(size: number, { lanes }: { lanes: boolean }) {
    this.size = size;
    this.kernel = new DependencyKernel<GrammarPlan>((laneBytes) => ({
      rules: [Float64Array, ruleCount(size)],
      singleRules: [Float32Array, ruleCount(size)],
      counts: [Float64Array, ruleCount(size)],
      byLength: [Float64Array, LONGEST_CHART],
      headRules: [Int32Array, MOST_PACKED_CELLS],
      ruleFactors: [Float64Array, 2 * MOST_STEPS + 1],
      laneTags: [Int32Array, LANES * LONGEST_CHART],
      logTotals: [Float64Array, LANES],
      lanes: [Float32Array, lanes ? laneBytes / Float32Array.BYTES_PER_ELEMENT : 0],
    }));
  }

  /** See `Weighing` for `harmonicOffset`. */
  use(grammar: Grammar, bias: Bias, harmonicOffset?: number): this {
    const { calls, arrays } = this.kernel;
    const { rules, singleRules, byLength, headRules, ruleFactors } = arrays;
    rules.set(temper(grammar, bias).rules);
    singleRules.set(rules);
    for (let length = 1; length < byLength.length; length++)
      byLength[length] =
        localityFactor(bias, length) * (harmonicOffset === undefined ? 1 : harmonicOffset + 1 / length);
    calls.useGrammar(rules.byteOffset, this.size, byLength.byteOffset);
    if (bias.headRules === 'none') calls.useHeadRules(0, 0);
    else {
      if (bias.headRules !== this.#headRules) headRules.set(packHeadRules(bias.headRules));
      for (let steps = -MOST_STEPS; steps <= MOST_STEPS; steps++)
        ruleFactors[MOST_STEPS + steps] = Math.exp(bias.ruleStrength * (WEIGHT_STEP * steps));
      calls.useHeadRules(headRules.byteOffset, ruleFactors.subarray(MOST_STEPS).byteOffset);
    }
    this.#headRules = bias.headRules;
    return this;
  }

  /** The kernel's weights, valid until the next call. */
  weigh(sentence: TagSentence): Parts {
    const length = this.kernel.loadSentence(sentence);
    this.kernel.calls.weighByGrammar(length, sentence.language);
    return this.kernel.weights.resize(length);
  }

  /**
   * Adds the expected counts of up to `LANES` sentences of one length, without pins, to the kernel's `counts`.
   * Returns each one's log total; or NaN, having added nothing, where single precision cannot hold it.
   */
  expectTogether(corpus: TagCorpus, sentences: Int32Array, breakWeight: number): Float64Array {
    const { calls, arrays } = this.kernel;
    const { laneTags, lanes, singleRules, counts, logTotals } = arrays;
    const { starts, tags } = corpus;
    const length = starts[sentences[0] + 1] - starts[sentences[0]];
    if (length > LONGEST_CHART) throw new RangeError(`No chart is filled for ${length} words.`);
    for (let lane = 0; lane < LANES; lane++) {
      const start = starts[sentences[lane % sentences.length]];
      for (let word = 0; word < length; word++) laneTags[word * LANES + lane] = tags[start + word];
    }
    calls.weighLanes(lanes.byteOffset, laneTags.byteOffset, length, singleRules.byteOffset);
    for (let lane = 0; this.#headRules !== 'none' && lane < sentences.length; lane++) {
      this.kernel.loadSentence(tagSentenceAt(corpus, sentences[lane]));
      calls.weighLaneByHeadRules(lane, length, corpus.language);
    }
    calls.expectLanes(length, sentences.length, breakWeight, counts.byteOffset, logTotals.byteOffset);
    return logTotals;
  }
}
