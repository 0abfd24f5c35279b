import { EddycastError } from '@eddycast/media';
import { checkArray } from './arguments.js';
import { md5Kernel, type Md5Kernel } from './kernel.js';

// UTF-8 needs at most three bytes for a UTF-16 code unit.
const MOST_BYTES_PER_UNIT = 3;

/** The MD5 of some bytes, or of a string in UTF-8, as 32 lower-case hex digits. */
export function md5(input: string | Uint8Array): string {
  const kernel = md5Kernel();
  if (typeof input === 'string') hashText(kernel, input);
  else if (ArrayBuffer.isView(input) && input.byteLength === input.length) hashBytes(kernel, input);
  else throw new EddycastError('INVALID_ARGUMENT', 'md5 takes a string or a Uint8Array');
  return kernel.readOne();
}

/** Whether `hex` is the MD5 of `text`, in a time that does not depend on where they differ. */
export function md5Matches(text: string, hex: string): boolean {
  const kernel = md5Kernel();
  hashText(kernel, text);
  const { output } = kernel;
  let difference = hex.length ^ 32;
  for (let i = 0; i < 32; i++) difference |= output[i]! ^ hex.charCodeAt(i);
  return difference === 0;
}

function hashText(kernel: Md5Kernel, text: string): void {
  if (text.length * MOST_BYTES_PER_UNIT > kernel.input.length) return hashBytes(kernel, kernel.encoder.encode(text));
  kernel.exports.hash(kernel.write(text));
}

function hashBytes({ exports, input }: Md5Kernel, bytes: Uint8Array): void {
  exports.reset();
  let offset = 0;
  for (; bytes.length - offset > input.length; offset += input.length) {
    input.set(bytes.subarray(offset, offset + input.length));
    exports.update();
  }
  input.set(offset === 0 ? bytes : bytes.subarray(offset));
  exports.finish(bytes.length - offset, bytes.length);
}

/** `inputs.map(md5)`, several times faster: short strings are hashed sixteen at a time in SIMD lanes. */
export function md5Batch(inputs: readonly string[]): string[] {
  checkArray(inputs, 'inputs');
  const kernel = md5Kernel();
  const digests = new Array<string>(inputs.length);
  for (let next = 0; next < inputs.length;) {
    const count = loadBatch(kernel, inputs, next);
    if (count === 0) {
      digests[next] = md5(inputs[next++]!);
      continue;
    }
    kernel.exports.hashBatch(count);
    const hex = kernel.readMany(count);
    for (let i = 0; i < count; i++) digests[next++] = hex.slice(i * 32, i * 32 + 32);
  }
  return digests;
}

/** Puts the strings from `first` on into the kernel, up to one that might not fit, and returns how many. */
function loadBatch(kernel: Md5Kernel, inputs: readonly string[], first: number): number {
  const { input, numbers, laneSize } = kernel;
  const most = Math.min(kernel.batchSize, inputs.length - first);
  let joined = '';
  let count = 0;
  for (; count < most; count++) {
    const text = inputs[first + count];
    if (typeof text !== 'string') throw new EddycastError('INVALID_ARGUMENT', `Item ${first + count} is not a string`);
    if (text.length * MOST_BYTES_PER_UNIT > laneSize) break;
    if ((joined.length + text.length) * MOST_BYTES_PER_UNIT > input.length) break;
    numbers[count] = text.length;
    joined += text;
  }
  // One conversion serves them all if they are ASCII. Otherwise each one's length in bytes is yet to be found.
  if (kernel.write(joined) === joined.length) return count;
  for (let i = 0, offset = 0; i < count; offset += numbers[i++]!) {
    numbers[i] = kernel.encoder.encodeInto(inputs[first + i]!, input.subarray(offset)).written;
  }
  return count;
}
