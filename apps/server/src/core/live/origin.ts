import type { StreamKey } from '@eddycast/storage';
import type { RuleSet } from '../rules.js';

/** Where a stream comes from that the server itself puts on the air. */
export type Origin =
  | { readonly kind: 'pull' }
  | {
      readonly kind: 'derived';
      readonly source: StreamKey;
      /** The template that it is transcoded by. Absent if its media is the source's own. */
      readonly template?: string;
    };

/**
 * The rule for a stream. A derived stream has the rule that names it, or else its source's, unless that one leaves out
 * transcoded streams. `domain` looks among the rules of a sub-domain.
 */
export function ruleFor<Value extends { ignoreTranscode: boolean }>(
  rules: RuleSet<Value>,
  { stream, origin }: { stream: StreamKey; origin?: Origin },
  domain = stream.domain,
): Value | undefined {
  const own = rules.match({ ...stream, domain });
  if (origin?.kind !== 'derived' || own?.name === stream.name) return own?.value;
  const inherited = rules.match({ ...origin.source, domain })?.value;
  return origin.template !== undefined && inherited?.ignoreTranscode ? undefined : inherited;
}
