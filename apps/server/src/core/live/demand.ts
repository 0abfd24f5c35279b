import type { StreamKey } from '@eddycast/storage';
import type { AccessRequest } from '../access.js';

/**
 * Puts a stream on the air because a viewer wants it, and resolves when it is. It gives undefined for a stream that is
 * not its own. `viewer` has passed the access check, and may have asked for a stream that is derived from this one.
 */
export type Supplier = (stream: StreamKey, viewer: AccessRequest) => Promise<void> | undefined;

/** The suppliers of streams that run only while they are watched. Viewers who come together share one attempt. */
export class Demand {
  readonly #suppliers: Supplier[] = [];
  readonly #attempts = new Map<string, Promise<void>>();

  add(supplier: Supplier): void {
    this.#suppliers.push(supplier);
  }

  ask(id: string, stream: StreamKey, viewer: AccessRequest): Promise<void> | undefined {
    for (const supplier of this.#attempts.has(id) ? [] : this.#suppliers) {
      const attempt = supplier(stream, viewer)?.finally(() => this.#attempts.delete(id));
      if (!attempt) continue;
      this.#attempts.set(id, attempt);
      break;
    }
    return this.#attempts.get(id);
  }
}
