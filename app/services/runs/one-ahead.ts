/** Each item's result in turn. The next is begun first, so that the engine parses it while this one is dealt with. */
export async function* oneAhead<Item, Result>(
  items: AsyncIterable<Item>,
  work: (item: Item) => Promise<Result>,
): AsyncGenerator<Result> {
  let earlier: Promise<Result> | undefined;
  for await (const item of items) {
    const begun = work(item);
    // It fails when its turn comes, or not at all if the loop has ended before.
    begun.catch(() => undefined);
    if (earlier) yield earlier;
    earlier = begun;
  }
  if (earlier) yield earlier;
}

/** The same with nothing begun early. */
export async function* oneAtATime<Item, Result>(
  items: AsyncIterable<Item>,
  work: (item: Item) => Promise<Result>,
): AsyncGenerator<Result> {
  for await (const item of items) yield work(item);
}
