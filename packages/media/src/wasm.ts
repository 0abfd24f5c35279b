import { EddycastError } from './error.js';

/** What every kernel exports besides its functions. */
export interface Kernel {
  readonly memory: { readonly buffer: ArrayBuffer; grow(pages: number): number };
}

/** Compiles and starts an embedded kernel, synchronously. */
export function loadKernel<Exports extends Kernel>(base64: string): Exports {
  const bytes = Uint8Array.from(atob(base64), (char) => char.charCodeAt(0));
  try {
    return new WebAssembly.Instance(new WebAssembly.Module(bytes)).exports as unknown as Exports;
  } catch (cause) {
    throw new EddycastError('WASM_UNAVAILABLE', 'Eddycast needs WebAssembly with SIMD, which is missing or blocked', {
      cause,
    });
  }
}
