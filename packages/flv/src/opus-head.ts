const MAGIC = new TextEncoder().encode('OpusHead');

/** The start and end of pre-skip, input rate and gain, which are big-endian in `dOps` and little-endian here. */
const WIDE_FIELDS = [
  [2, 4],
  [4, 8],
  [8, 10],
] as const;

/** The identification header of RFC 7845 5.1, from the body of a `dOps` box. */
export function opusHead(dOps: Uint8Array): Uint8Array {
  const fields = Uint8Array.from(dOps);
  fields[0] = 1; // The version.
  for (const [start, end] of WIDE_FIELDS) fields.subarray(start, end).reverse();
  return Uint8Array.of(...MAGIC, ...fields);
}
