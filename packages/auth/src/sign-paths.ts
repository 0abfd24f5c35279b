import { EddycastError } from '@eddycast/media';
import { checkArgument, checkKey } from './arguments.js';
import { md5Kernel } from './kernel.js';

const LONGEST_QUERY = '?auth_key='.length + 16 + '-0-0-'.length + 32;

/**
 * Signs the URIs of a playlist in place, making no strings.
 *
 * For each of `count` entries, `marks[2i]` is the offset in `text` of a URI and `marks[2i + 1]` that of its `?`, which
 * starts `?auth_key=<timestamp>-0-0-` and 32 bytes of room. The room gets the hash that signs `prefix` + URI.
 * Prefix, URI and key may take 4,000 bytes together. Marks in ascending order are fastest.
 */
export function signPaths(
  text: Uint8Array,
  marks: Int32Array,
  count: number,
  { prefix, key }: { prefix: string; key: string },
): void {
  checkArgument(Number.isInteger(count) && count >= 0 && count * 2 <= marks.length, 'marks must hold count pairs');
  const { prefixLength, keyLength } = loadAffixes(prefix, key);
  const { exports, input, numbers, batchSize } = md5Kernel();

  for (let next = 0; next < count;) {
    const batch = Math.min(batchSize, count - next);
    const base = marks[2 * next]!;
    const lastQuery = Math.max(marks[2 * next + 1]!, marks[2 * (next + batch) - 1]!);
    const size = Math.min(lastQuery + LONGEST_QUERY - base, text.length - base, input.length);
    if (base < 0 || size < 0) throw badEntry(next);

    input.set(text.subarray(base, base + size));
    numbers.set(marks.subarray(2 * next, 2 * (next + batch)));
    const done = exports.signUris(base, size, batch, prefixLength, keyLength);
    if (done === 0) throw badEntry(next);
    text.set(input.subarray(0, size), base);
    next += done;
  }
}

/** Puts the prefix and then the key into the kernel, and gives their lengths in bytes. */
function loadAffixes(prefix: string, key: string): { prefixLength: number; keyLength: number } {
  checkKey(key);
  checkArgument(typeof prefix === 'string', 'prefix must be a string');
  const { affixes, encoder } = md5Kernel();
  const first = encoder.encodeInto(prefix, affixes);
  const second = encoder.encodeInto(key, affixes.subarray(first.written));
  checkArgument(first.read + second.read === prefix.length + key.length, 'prefix and key are too long');
  return { prefixLength: first.written, keyLength: second.written };
}

function badEntry(index: number): EddycastError {
  return new EddycastError(
    'INVALID_ARGUMENT',
    `Entry ${index} is too long, or does not mark a URI followed by ?auth_key=<timestamp>-0-0- and 32 bytes of room`,
  );
}
