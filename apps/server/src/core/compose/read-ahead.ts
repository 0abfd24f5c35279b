/** Gives each item with what `read` gives for it, in order, with up to `depth` later reads under way. */
export async function* readAhead<Item, Result>(
  items: readonly Item[],
  depth: number,
  read: (item: Item) => Promise<Result>,
): AsyncGenerator<[Item, Result]> {
  const pending: Promise<Result>[] = [];
  let started = 0;
  for (const item of items) {
    while (started < items.length && pending.length <= depth) {
      const reading = read(items[started++]!);
      // A failure is thrown when its turn comes, and is of no interest if the consumer has stopped by then.
      reading.catch(() => undefined);
      pending.push(reading);
    }
    yield [item, await pending.shift()!];
  }
}
