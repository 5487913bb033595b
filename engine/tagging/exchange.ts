/**
 * The exchange algorithm (Kneser and Ney 1993): each word moves to the class that most raises the likelihood of a
 * class bigram model.
 */

/** The words around each use of each word. Word `i` has the uses from `starts[i]` to `starts[i + 1]`. */
export interface Neighbours {
  starts: Int32Array;
  before: Int32Array;
  after: Int32Array;
}

/** How often each class stands on one side of the word in hand. */
class Side {
  readonly counts: Int32Array;
  /** The classes with a count, which for most words are few. */
  readonly classes: number[] = [];
  /** `[neighbour's class][word's class]`, over the whole text. */
  readonly pairs: Int32Array;

  constructor(size: number) {
    this.counts = new Int32Array(size);
    this.pairs = new Int32Array(size * size);
  }

  /** Returns how often the word is its own neighbour, which is left out. */
  count(word: number, starts: Int32Array, neighbours: Int32Array, classOf: Int32Array): number {
    for (const other of this.classes) this.counts[other] = 0;
    this.classes.length = 0;
    let repeats = 0;
    for (let use = starts[word]; use < starts[word + 1]; use++) {
      if (neighbours[use] === word) repeats++;
      else if (this.counts[classOf[neighbours[use]]]++ === 0) this.classes.push(classOf[neighbours[use]]);
    }
    return repeats;
  }

  move(target: number, sign: number, opposite: Side): void {
    const size = this.counts.length;
    for (const other of this.classes) {
      this.pairs[other * size + target] += sign * this.counts[other];
      opposite.pairs[target * size + other] += sign * this.counts[other];
    }
  }

  addGains(gains: Float64Array, xLogX: Float64Array): void {
    const { counts, pairs } = this;
    for (const other of this.classes) {
      const added = counts[other];
      for (let target = 0, cell = other * counts.length; target < gains.length; target++, cell++)
        if (target !== other) gains[target] += xLogX[pairs[cell] + added] - xLogX[pairs[cell]];
    }
  }
}

export class Exchange {
  readonly classOf: Int32Array;
  readonly #neighbours: Neighbours;
  readonly #before: Side;
  readonly #after: Side;
  readonly #totals: Int32Array;
  readonly #gains: Float64Array;
  readonly #xLogX: Float64Array;

  /** The last word is the sentence boundary, and keeps a class of its own. */
  constructor(neighbours: Neighbours, classCount: number) {
    const { starts, after } = neighbours;
    const [size, boundary] = [classCount + 1, starts.length - 2];
    this.#neighbours = neighbours;
    this.classOf = new Int32Array(boundary + 1).map((_, word) => (word === boundary ? classCount : word % classCount));
    [this.#before, this.#after] = [new Side(size), new Side(size)];
    this.#totals = new Int32Array(size);
    this.#gains = new Float64Array(classCount);
    this.#xLogX = new Float64Array(after.length + 1);
    for (let x = 1; x <= after.length; x++) this.#xLogX[x] = x * Math.log(x);
    for (let word = 0; word <= boundary; word++) {
      const own = this.classOf[word];
      this.#totals[own] += starts[word + 1] - starts[word];
      for (let use = starts[word]; use < starts[word + 1]; use++) {
        this.#after.pairs[this.classOf[after[use]] * size + own]++;
        this.#before.pairs[own * size + this.classOf[after[use]]]++;
      }
    }
  }

  improve(word: number): void {
    const { classOf } = this;
    const { starts, before, after } = this.#neighbours;
    const gains = this.#gains;
    const xLogX = this.#xLogX;
    const uses = starts[word + 1] - starts[word];
    const repeats = this.#after.count(word, starts, after, classOf);
    this.#before.count(word, starts, before, classOf);
    this.#move(classOf[word], -1, uses, repeats);
    for (let target = 0; target < gains.length; target++) {
      const within = this.#after.pairs[target * this.#totals.length + target];
      const added = this.#after.counts[target] + this.#before.counts[target] + repeats;
      const total = this.#totals[target];
      gains[target] = xLogX[within + added] - xLogX[within] - 2 * (xLogX[total + uses] - xLogX[total]);
    }
    this.#after.addGains(gains, xLogX);
    this.#before.addGains(gains, xLogX);
    for (let target = 0; target < gains.length; target++)
      if (gains[target] > gains[classOf[word]]) classOf[word] = target;
    this.#move(classOf[word], 1, uses, repeats);
  }

  #move(target: number, sign: number, uses: number, repeats: number): void {
    this.#after.move(target, sign, this.#before);
    this.#before.move(target, sign, this.#after);
    this.#after.pairs[target * this.#totals.length + target] += sign * repeats;
    this.#before.pairs[target * this.#totals.length + target] += sign * repeats;
    this.#totals[target] += sign * uses;
  }
}
