export interface Offer {
  title: string;
  aside?: string;
}

/** The items whose title holds the query: the exact one, then those that begin with it, each kind in its own order. */
export function complete<Item extends Offer>(items: Item[], query: string): Item[] {
  const typed = query.trim();
  const wanted = typed.toLowerCase();
  const rank = ({ title }: Item): number => {
    const folded = title.toLowerCase();
    return [title === typed, folded === wanted, folded.startsWith(wanted), folded.includes(wanted)].indexOf(true);
  };
  return items.filter((item) => rank(item) >= 0).sort((one, other) => rank(one) - rank(other));
}

/** The same, and last what she has typed, if that is none of them. */
export function completeOrAdd(items: Offer[], query: string, newValue: string): Offer[] {
  const typed = query.trim();
  const isNew = typed && !items.some(({ title }) => title === typed);
  return [...complete(items, typed), ...(isNew ? [{ title: typed, aside: newValue }] : [])];
}
