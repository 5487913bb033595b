import { loadTable, planTable, tableOptimizer } from '../../kernels/table.ts';
import type { Optimizer } from '../../optimize/adagrad.ts';
import type { Arcs } from '../chart/arcs.ts';
import type { Parts } from '../chart/parts.ts';
import { DependencyKernel } from '../kernel.ts';
import type { Example } from './example.ts';
import { packTemplates } from './features.ts';
import { contrastSpanning, expectGiven } from './given-heads.ts';

type CrfPlan = ReturnType<typeof planTable> & { templates: [Int32ArrayConstructor, number] };

/** `Crf` in the kernel, over its own copy of the weights. Gradients go to its `optimizer`. */
export class KernelCrf {
  readonly #kernel: DependencyKernel<CrfPlan>;

  constructor(weights: Float32Array) {
    const templates = packTemplates();
    this.#kernel = new DependencyKernel<CrfPlan>(() => ({
      ...planTable(weights.length),
      templates: [Int32Array, templates.length],
    }));
    const { calls, arrays } = this.#kernel;
    loadTable(calls, arrays, weights);
    arrays.templates.set(templates);
    calls.useTemplates(arrays.templates.byteOffset);
  }

  optimizer(rate: number): Optimizer {
    return tableOptimizer(this.#kernel.calls, rate);
  }

  copyWeights(): Float32Array {
    return this.#kernel.arrays.table.slice();
  }

  weigh(example: Example): Parts {
    const length = this.#load(example);
    this.#kernel.calls.weighParts(length);
    return this.#kernel.weights.resize(length);
  }

  learn(example: Example, negligible: number): number {
    const kernel = this.#kernel;
    const weights = this.weigh(example);
    const logAll = kernel.expect(weights, kernel.counts);
    const logWanted = expectGiven(kernel, weights, example.sentence.heads, kernel.wanted);
    if (!Number.isFinite(logAll + logWanted)) return 0;
    kernel.calls.addPartsGradient(weights.length, negligible);
    return logWanted - logAll;
  }

  weighSpanning(example: Example): Arcs {
    const length = this.#load(example);
    this.#kernel.calls.weighArcs(length, false);
    return this.#kernel.copyArcs(length);
  }

  learnSpanning(example: Example, negligible: number): number {
    const arcs = this.weighSpanning(example);
    return contrastSpanning(arcs, example.sentence.heads, negligible, (head, dependent, difference) =>
      this.#kernel.calls.addArcGradient(arcs.length, head, dependent, difference),
    );
  }

  #load({ sentence, attributes, inflection, priorWeights, beliefs, plausible }: Example): number {
    const length = this.#kernel.loadSentence(sentence);
    const { example } = this.#kernel;
    example.attributes.set(attributes);
    example.inflection.set(inflection);
    example.priorWeights.set(priorWeights);
    example.beliefs.set(beliefs);
    example.plausible.set(plausible);
    return length;
  }
}
