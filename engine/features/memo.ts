/** Enough for nearly all the words of a running text. Beyond it a memo starts afresh, which bounds its memory. */
const MOST_KEYS = 50_000;

/** Works something out once for each distinct key, such as a word's form. */
export class Memo<Key, Value> {
  readonly #values = new Map<Key, Value>();
  readonly #compute: (key: Key) => Value;

  constructor(compute: (key: Key) => Value) {
    this.#compute = compute;
  }

  get(key: Key): Value {
    const known = this.#values.get(key);
    if (known !== undefined) return known;
    if (this.#values.size === MOST_KEYS) this.#values.clear();
    const value = this.#compute(key);
    this.#values.set(key, value);
    return value;
  }
}
