/** Reads that are made together share the thread pool's wake-ups, which cost more than a small read does. */
const MAX_READS = 16;
const MAX_BYTES = 1 << 20;

/** Divides items into runs that are worth reading at once, and soon over. An item that is large stands alone. */
export function* batches<Item>(items: readonly Item[], sizeOf: (item: Item) => number): Generator<Item[]> {
  let batch: Item[] = [];
  let bytes = 0;
  for (const item of items) {
    const size = sizeOf(item);
    if (batch.length === MAX_READS || (batch.length > 0 && bytes + size > MAX_BYTES)) {
      yield batch;
      [batch, bytes] = [[], 0];
    }
    batch.push(item);
    bytes += size;
  }
  if (batch.length > 0) yield batch;
}
