/** What one search may hold. */
export const LIMITS = {
  /** The characters of `Match`, `Fields` or `SortBy`. */
  length: 8192,
  /** Parentheses within parentheses. */
  depth: 16,
  conditions: 64,
  /** The values of one `in`. */
  values: 100,
  pageSize: 100,
  /** The rows that a page number can pass over: from the start, or from a scroll token. */
  reach: 5000,
  /** A scroll by `ModificationTime` outlives this many changes to entries. */
  scrollChanges: 1_000_000,
} as const;
