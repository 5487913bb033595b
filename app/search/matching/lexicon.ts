/** The distinct texts of a corpus. They are looked up by their UTF-8, so that each is decoded only once. */
export class Lexicon {
  /** In Unicode's composed form. */
  readonly texts: string[] = [];
  readonly #spellings: Uint8Array[] = [];
  readonly #byHash = new Map<number, number>();
  readonly #byText = new Map<string, number>();

  placeBytes(bytes: Uint8Array, start: number, end: number): number {
    let hash = 0;
    for (let at = start; at < end; at++) hash = Math.imul(hash ^ bytes[at], FNV_PRIME);
    // Of two texts with one hash, the later takes the next.
    for (hash >>= 2; ; hash++) {
      const place = this.#byHash.get(hash);
      if (place === undefined) return this.#add(hash, bytes.slice(start, end));
      if (isSpelled(this.#spellings[place], bytes, start, end)) return place;
    }
  }

  placeText(text: string): number {
    let place = this.#byText.get(text);
    if (place === undefined) {
      const bytes = new TextEncoder().encode(text);
      this.#byText.set(text, (place = this.placeBytes(bytes, 0, bytes.length)));
    }
    return place;
  }

  #add(hash: number, spelling: Uint8Array): number {
    this.#byHash.set(hash, this.texts.length);
    this.#spellings.push(spelling);
    return this.texts.push(decode(spelling).normalize()) - 1;
  }
}

const FNV_PRIME = 0x01000193;
const decoder = new TextDecoder('utf-8', { ignoreBOM: true });

export function decode(bytes: Uint8Array): string {
  return decoder.decode(bytes);
}

function isSpelled(spelling: Uint8Array, bytes: Uint8Array, start: number, end: number): boolean {
  if (spelling.length !== end - start) return false;
  for (let at = start; at < end; at++) if (bytes[at] !== spelling[at - start]) return false;
  return true;
}
