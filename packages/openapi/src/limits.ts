/** What one call may hold. Anything larger is refused with `InvalidParameter`. */
export const LIMITS = {
  /** The query and the body together. Checking a signature reads all of it, on the thread that carries media. */
  requestBytes: 262_144,
  parameters: 1000,
  /** The highest number in a numbered list, and the most items in any list. */
  listItems: 500,
  /** The parts of a name: `RecordFormat.1.Format` has three. */
  nameParts: 8,
} as const;
