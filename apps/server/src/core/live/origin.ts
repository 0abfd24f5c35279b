import type { StreamKey } from '@eddycast/storage';

/** Where a stream comes from that the server itself puts on the air. */
export type Origin =
  | { readonly kind: 'pull' }
  | {
      readonly kind: 'derived';
      readonly source: StreamKey;
      /** The template that it is transcoded by. Absent if its media is the source's own. */
      readonly template?: string;
    };
