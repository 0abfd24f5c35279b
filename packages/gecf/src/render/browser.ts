import { fail } from '../errors.js';
import { openWebGl2 } from '../webgl2/open.js';
import type { Platform } from './backend.js';
import { openRenderer, type Renderer, type RendererOptions } from './renderer.js';

const browser: Platform = {
  backends: ['webgpu', 'webgl2'],

  async open(name, canvas) {
    if (name === 'webgl2') return openWebGl2(canvas);
    // These come before the import, so that the translators are downloaded only where they can be used.
    const gpu = globalThis.navigator?.gpu as GPU | undefined;
    if (!gpu) fail('GPU_UNAVAILABLE', 'WebGPU is missing from this browser, or the page is not a secure context');
    const adapter = (await gpu.requestAdapter()) ?? fail('GPU_UNAVAILABLE', 'WebGPU has no adapter on this device');
    const { openWebGpu } = await import('../webgpu/open.js');
    return openWebGpu(adapter, canvas ?? new OffscreenCanvas(1, 1));
  },

  // Tables and masks are data, so their numbers must arrive unchanged.
  decode: ({ bytes, type }) =>
    createImageBitmap(new Blob([bytes as Uint8Array<ArrayBuffer>], { type }), {
      premultiplyAlpha: 'none',
      colorSpaceConversion: 'none',
    }),
};

/** Makes a renderer, in a page or a worker. It fails with `GPU_UNAVAILABLE` if no allowed back end works. */
export function createRenderer(options: RendererOptions = {}): Promise<Renderer> {
  return openRenderer(browser, options);
}
