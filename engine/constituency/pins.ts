import {
  categoryOf,
  crosses,
  inPreorder,
  sameSpan,
  type Bracketing,
  type PhraseAnnotation,
  type Span,
} from '../corpus/brackets.ts';

type Brackets = PhraseAnnotation['brackets'];

/** Whether nothing but pinned brackets may have just these words. */
export function isSettled(pins: Bracketing, span: Span): boolean {
  return pins.whole || pins.dissolved.some((other) => sameSpan(other, span));
}

/** Where each pinned category stands in a chain of categories, outermost first. Null if they are not all in it. */
export function placesInChain(pinned: string[], chain: string[]): number[] | null {
  const places: number[] = [];
  for (const category of pinned) places.push(chain.indexOf(category, (places.at(-1) ?? -1) + 1));
  return places.includes(-1) ? null : places;
}

/** Makes a tree obey the pins, whatever the model could or could not do with them. */
export function obeyPins(found: Brackets, pins: Bracketing | null): Brackets {
  if (!pins) return found;
  let kept = found.filter(
    (bracket) => !isSettled(pins, bracket) && !pins.brackets.some((pin) => crosses(pin, bracket)),
  );
  for (const pinned of Map.groupBy(pins.brackets, ({ start, end }) => `${start} ${end}`).values()) {
    const chain = kept.filter((bracket) => sameSpan(bracket, pinned[0]));
    const places = placesInChain(categoriesOf(pinned), categoriesOf(chain));
    const sure = pinned.map((pin) => ({ ...pin, confidence: 1 }));
    kept = [
      ...kept.filter((bracket) => !chain.includes(bracket)),
      ...(places ? chain.map((bracket, place) => sure[places.indexOf(place)] ?? bracket) : sure),
    ];
  }
  return inPreorder(kept);
}

export function categoriesOf(brackets: { label: string }[]): string[] {
  return brackets.map(({ label }) => categoryOf(label));
}
