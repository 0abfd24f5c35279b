interface Host {
  readonly Buffer?: { allocUnsafeSlow?(size: number): Uint8Array<ArrayBuffer> };
}

/** A new array whose every byte the caller will write. Where the host allows, it skips the pass that zeroes them. */
export function allocateUnfilled(size: number): Uint8Array<ArrayBuffer> {
  const unfilled = (globalThis as Host).Buffer?.allocUnsafeSlow?.(size);
  return unfilled ? new Uint8Array(unfilled.buffer, unfilled.byteOffset, size) : new Uint8Array(size);
}
