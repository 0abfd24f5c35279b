/** The input samples on each side of a position that have a part in it. */
export const REACH = 16;
const PHASES = 1024;

const kernels = new Map<number, Float32Array>();

/**
 * Adds `input` to `output`, reading from `position` onwards in steps of `step` samples, through a windowed sinc.
 * It keeps no state, so blocks join without a click. Web Audio's own resampling is linear, and does not.
 */
export function resample(input: Float32Array, position: number, step: number, output: Float32Array): void {
  if (step === 1) {
    for (let i = 0, from = Math.round(position); i < output.length; i++) output[i]! += input[from + i]!;
    return;
  }
  const kernel = kernelFor(Math.min(1, 1 / step));
  for (let i = 0; i < output.length; i++) {
    const fine = Math.round((position + i * step) * PHASES);
    const first = Math.floor(fine / PHASES) - REACH + 1;
    const taps = (fine % PHASES) * 2 * REACH;
    let sum = 0;
    for (let tap = 0; tap < 2 * REACH; tap++) sum += input[first + tap]! * kernel[taps + tap]!;
    output[i]! += sum;
  }
}

function kernelFor(cutoff: number): Float32Array {
  if (!kernels.has(cutoff)) {
    const weight = (_: unknown, index: number): number => {
      const x = Math.PI * ((index % (2 * REACH)) - REACH + 1 - Math.floor(index / (2 * REACH)) / PHASES);
      const blackman = 0.42 + 0.5 * Math.cos(x / REACH) + 0.08 * Math.cos((2 * x) / REACH);
      return blackman * (x === 0 ? cutoff : Math.sin(cutoff * x) / x);
    };
    kernels.set(cutoff, Float32Array.from({ length: PHASES * 2 * REACH }, weight));
  }
  return kernels.get(cutoff)!;
}
