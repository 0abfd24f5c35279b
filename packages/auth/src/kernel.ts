import { loadKernel, type Kernel } from '@eddycast/media';
import { kernel as wasm } from './generated/kernel.js';

type Constant = 'INPUT' | 'INPUT_SIZE' | 'NUMBERS' | 'BATCH_SIZE' | 'AFFIXES' | 'LANE_SIZE' | 'OUTPUT';

/** Documented in assembly/index.ts. */
interface Exports extends Kernel, Record<Constant, { value: number }> {
  reset: () => void;
  update: () => void;
  finish: (length: number, total: number) => void;
  hashBatch: (count: number) => void;
  signUris: (base: number, size: number, count: number, prefixLength: number, keyLength: number) => number;
}

/** The methods behind Node's `Buffer#write` and `#toString`, which beat `TextEncoder` and `TextDecoder`. */
interface NodeBuffer {
  utf8Write?(text: string, offset: number, length: number): number;
  latin1Slice?(start: number, end: number): string;
}

/** The running kernel, with views of its buffers. Its memory never grows, so they stay valid. */
export class Md5Kernel {
  readonly exports = loadKernel<Exports>(wasm);
  readonly batchSize = this.exports.BATCH_SIZE.value;
  readonly laneSize = this.exports.LANE_SIZE.value;
  readonly input = this.#bytes('INPUT', this.exports.INPUT_SIZE.value);
  readonly affixes = this.#bytes('AFFIXES', this.laneSize);
  readonly output = this.#bytes('OUTPUT', this.batchSize * 32);
  readonly numbers = new Int32Array(this.exports.memory.buffer, this.exports.NUMBERS.value, this.batchSize * 2);
  readonly encoder = new TextEncoder();
  readonly #decoder = new TextDecoder();
  readonly #nodeInput = nodeView(this.input);
  readonly #nodeOutput = nodeView(this.output);

  /** Writes `text` to the input as UTF-8, as far as it fits, and returns the number of bytes. */
  write(text: string): number {
    return this.#nodeInput.utf8Write?.(text, 0, this.input.length) ?? this.encoder.encodeInto(text, this.input).written;
  }

  /** The first `count` digests of the output, end to end. */
  read(count: number): string {
    return this.#nodeOutput.latin1Slice?.(0, count * 32) ?? this.#decoder.decode(this.output.subarray(0, count * 32));
  }

  #bytes(name: Constant, length: number): Uint8Array<ArrayBuffer> {
    return new Uint8Array(this.exports.memory.buffer, this.exports[name].value, length);
  }
}

function nodeView({ buffer, byteOffset, length }: Uint8Array<ArrayBuffer>): NodeBuffer {
  const { Buffer } = globalThis as { Buffer?: { from(from: ArrayBuffer, at: number, length: number): NodeBuffer } };
  return Buffer?.from(buffer, byteOffset, length) ?? {};
}

let instance: Md5Kernel | undefined;

/** Starts the kernel on first use, so that importing the package costs nothing. */
export function md5Kernel(): Md5Kernel {
  return (instance ??= new Md5Kernel());
}
