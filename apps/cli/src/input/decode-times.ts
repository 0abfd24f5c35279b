/** How many pictures tell the frame rate at the start. */
const OPENING_PICTURES = 16;

/**
 * Decode times for pictures of which only the presentation times are known, in decoding order.
 *
 * As an encoder does, it takes the presentation times in rising order and delays them by as many pictures as the
 * deepest reordering needs. So no picture is shown before it is decoded, and at a variable frame rate a pause stays
 * where it was, which a constant shift would not achieve.
 */
export function decodeTimes(presentationTimes: readonly number[]): Float64Array {
  const sorted = Float64Array.from(presentationTimes).sort();
  let depth = 0;
  let shortestStep = Infinity;
  for (const [index, time] of presentationTimes.entries()) {
    while (index >= depth && sorted[index - depth]! > time) depth++;
    const step = sorted[index + 1]! - sorted[index]!;
    if (step > 0 && index <= OPENING_PICTURES) shortestStep = Math.min(shortestStep, step);
  }
  // The first pictures are decoded before any is shown.
  const step = Number.isFinite(shortestStep) ? shortestStep : 1;
  return sorted.map((_, index) => (index < depth ? sorted[0]! - (depth - index) * step : sorted[index - depth]!));
}
