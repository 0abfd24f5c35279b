/** The error that every Eddycast package throws. Programs match on `code`, which is stable; `message` is for people. */
export class EddycastError extends Error {
  override readonly name: string = 'EddycastError';
  /** In upper snake case, such as `UNSUPPORTED_CODEC`. */
  readonly code: string;

  constructor(code: string, message: string, options?: ErrorOptions) {
    super(message, options);
    this.code = code;
  }
}

/** The message of anything that was thrown. */
export function errorMessage(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}
