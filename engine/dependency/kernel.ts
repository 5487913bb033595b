import { layOut, type Arrays, type Plan } from '../kernels/layout.ts';
import { instantiateKernel, type Kernel } from '../kernels/load.ts';
import type { TableCalls } from '../kernels/table.ts';
import { Arcs } from './chart/arcs.ts';
import { Parts } from './chart/parts.ts';
import { LONGEST_CHART } from './grammar/data.ts';
import type { TagSentence } from './grammar/tag-corpus.ts';

type Address = 'WEIGHTS' | 'COUNTS' | 'WANTED' | 'ARCS' | 'TAGS' | 'UNIVERSAL' | 'TRAITS' | 'PAUSES' | 'HEADS';
type ExampleAddress = 'INFLECTION' | 'ATTRIBUTES' | 'PRIOR_WEIGHTS' | 'BELIEFS' | 'PLAUSIBLE';

/** The exports of kernels/assembly/dependency.ts. */
interface Calls extends TableCalls, Record<Address | ExampleAddress | 'LANE_BYTES', { value: number }> {
  expect(length: number, counts: number, breakWeight: number): number;
  best(length: number): void;
  gatherArcs(length: number, parts: number): void;
  exponentiate(array: number, count: number): void;
  takeLogarithms(array: number, count: number): void;
  useGrammar(rules: number, size: number, byLength: number): void;
  useHeadRules(packed: number, factorOfZero: number): void;
  weighByGrammar(length: number, language: number): void;
  formOpinion(length: number): void;
  useTemplates(packed: number): void;
  weighArcs(length: number, prune: boolean): void;
  weighParts(length: number): void;
  addArcGradient(length: number, head: number, dependent: number, difference: number): void;
  addPartsGradient(length: number, negligible: number): void;
  weighLanes(cells: number, tags: number, length: number, singleRules: number): void;
  weighLaneByHeadRules(lane: number, length: number, language: number): void;
  expectLanes(length: number, used: number, breakWeight: number, counts: number, logTotals: number): void;
}

const MOST_ARCS = LONGEST_CHART * (LONGEST_CHART + 1);

/** An instance of the dependency kernel. Its `expect` and `best` are those of its twin, `Chart`. */
export class DependencyKernel<Planned extends Plan = Plan> {
  readonly calls: Kernel<Calls> = instantiateKernel<Calls>('dependency');
  /** What its user planned. */
  readonly arrays: Arrays<Planned>;
  /** These lie in the kernel's memory, and so are not copied when they are passed to it. */
  readonly weights: Parts;
  readonly counts: Parts;
  readonly wanted: Parts;
  readonly arcs: Float64Array;
  readonly heads: Int32Array;
  readonly example: {
    attributes: Int32Array;
    inflection: Int32Array;
    priorWeights: Float32Array;
    beliefs: Float32Array;
    plausible: Uint8Array;
  };
  readonly #sentence: Record<'tags' | 'universal' | 'traits' | 'pauses', Int32Array>;

  constructor(plan: (laneBytes: number) => Planned) {
    const { calls } = this;
    this.arrays = layOut(calls.memory, plan(calls.LANE_BYTES.value));
    const { buffer } = calls.memory;
    const column = (name: Address): Int32Array => new Int32Array(buffer, calls[name].value, LONGEST_CHART);
    const parts = (name: Address): Parts => new Parts().placeIn(buffer, calls[name].value, LONGEST_CHART);
    [this.weights, this.counts, this.wanted] = [parts('WEIGHTS'), parts('COUNTS'), parts('WANTED')];
    this.arcs = new Float64Array(buffer, calls.ARCS.value, MOST_ARCS);
    this.heads = column('HEADS');
    this.#sentence = {
      tags: column('TAGS'),
      universal: column('UNIVERSAL'),
      traits: column('TRAITS'),
      pauses: column('PAUSES'),
    };
    const attributeCells = (calls.PRIOR_WEIGHTS.value - calls.ATTRIBUTES.value) / Int32Array.BYTES_PER_ELEMENT;
    this.example = {
      attributes: new Int32Array(buffer, calls.ATTRIBUTES.value, attributeCells),
      inflection: new Int32Array(buffer, calls.INFLECTION.value, 3 * LONGEST_CHART),
      priorWeights: new Float32Array(buffer, calls.PRIOR_WEIGHTS.value, MOST_ARCS),
      beliefs: new Float32Array(buffer, calls.BELIEFS.value, MOST_ARCS),
      plausible: new Uint8Array(buffer, calls.PLAUSIBLE.value, MOST_ARCS),
    };
  }

  /** Returns its length. The kernel checks no bounds, but these copies do. */
  loadSentence({ tags, universal, traits, pauses }: TagSentence): number {
    this.#sentence.tags.set(tags);
    this.#sentence.universal.set(universal);
    this.#sentence.traits.set(traits);
    this.#sentence.pauses.set(pauses);
    return tags.length;
  }

  expect(weights: Parts, counts: Parts, breakWeight = 0): number {
    const { length } = this.weights.copy(weights);
    const target = counts === this.wanted ? this.wanted : this.counts;
    const logTotal = this.calls.expect(length, target.resize(length).root.byteOffset, breakWeight);
    counts.copy(target);
    return logTotal;
  }

  best(weights: Parts): number[] {
    const { length } = this.weights.copy(weights);
    this.calls.best(length);
    const heads = new Array<number>(length);
    for (let word = 0; word < length; word++) heads[word] = this.heads[word];
    return heads;
  }

  /** `Arcs.of` the kernel's counts. */
  posteriors(): Arcs {
    this.calls.gatherArcs(this.counts.length, this.counts.root.byteOffset);
    return this.copyArcs(this.counts.length);
  }

  /** Each arc's number raised to a power; 0 for those under `least`. */
  raise({ length, values }: Arcs, power: number, least: number): Arcs {
    const { calls, arcs } = this;
    arcs.set(values);
    calls.takeLogarithms(arcs.byteOffset, values.length);
    for (let arc = 0; arc < values.length; arc++) arcs[arc] *= power;
    calls.exponentiate(arcs.byteOffset, values.length);
    for (let arc = 0; arc < values.length; arc++) if (values[arc] < least) arcs[arc] = 0;
    return this.copyArcs(length);
  }

  copyArcs(length: number): Arcs {
    return new Arcs(length, this.arcs.slice(0, length * (length + 1)));
  }
}

let shared: DependencyKernel | undefined;

/** An instance for work that keeps nothing in it. */
export function sharedKernel(): DependencyKernel {
  return (shared ??= new DependencyKernel(() => ({})));
}
