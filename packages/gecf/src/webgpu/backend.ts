import { fail } from '../errors.js';
import type { Program } from '../glsl/link.js';
import type { Backend, Canvas, Texture } from '../render/backend.js';
import { isPixels, isStoredAsSeen, Staging, withFrame, type Size, type Source } from '../render/source.js';
import { BUFFER, compilePipeline, FORMAT, TEXTURE, type GpuPipeline } from './pipeline.js';
import { BINDINGS } from './translate.js';

interface GpuTexture extends Texture {
  readonly handle: GPUTexture;
  readonly view: GPUTextureView;
}

const USAGE = TEXTURE.COPY_SRC | TEXTURE.COPY_DST | TEXTURE.TEXTURE_BINDING | TEXTURE.RENDER_ATTACHMENT;
const ROW_ALIGNMENT = 256;

export class WebGpuBackend implements Backend {
  readonly name = 'webgpu';
  readonly canvasIsUpsideDown = false;
  readonly canvas: Canvas | undefined;
  readonly maxSide: number;
  lost = false;
  readonly #device: GPUDevice;
  readonly #sampler: GPUSampler;
  readonly #staging = new Staging();
  #context: GPUCanvasContext | undefined;
  #readback: GPUBuffer | undefined;

  constructor(device: GPUDevice, canvas?: Canvas) {
    this.#device = device;
    this.canvas = canvas;
    this.maxSide = device.limits.maxTextureDimension2D;
    this.#sampler = device.createSampler({ magFilter: 'linear', minFilter: 'linear' });
    void device.lost.then(() => (this.lost = true));
  }

  get holdsCanvas(): boolean {
    return this.#context !== undefined;
  }

  compile(program: Program): Promise<GpuPipeline> {
    return compilePipeline(this.#device, program);
  }

  createTexture({ width, height }: Size): GpuTexture {
    const handle = this.#device.createTexture({ size: [width, height], format: FORMAT, usage: USAGE });
    return { handle, view: handle.createView(), width, height, destroy: () => handle.destroy() };
  }

  upload(target: GpuTexture, source: Source): void {
    const { queue } = this.#device;
    const { handle: texture, width, height } = target;
    if (isPixels(source)) {
      return queue.writeTexture({ texture }, source.data as Uint8Array<ArrayBuffer>, { bytesPerRow: width * 4 }, [
        width,
        height,
      ]);
    }
    withFrame(source, (picture) => {
      const exact =
        'displayWidth' in picture && !isImportedExactly(picture) ? this.#staging.draw(picture, target) : picture;
      queue.copyExternalImageToTexture({ source: exact }, { texture }, [width, height]);
    });
  }

  draw(
    pipeline: GpuPipeline,
    uniforms: Int32Array<ArrayBuffer>,
    textures: readonly GpuTexture[],
    target?: GpuTexture,
  ): void {
    const device = this.#device;
    const view = target?.view ?? this.#canvasContext().getCurrentTexture().createView();
    const entries = [
      { binding: BINDINGS.uniforms, resource: { buffer: pipeline.uniforms } },
      { binding: BINDINGS.sampler, resource: this.#sampler },
      ...textures.map((texture, at) => ({ binding: BINDINGS.firstTexture + at, resource: texture.view })),
    ];
    const encoder = device.createCommandEncoder();
    const pass = encoder.beginRenderPass({ colorAttachments: [{ view, loadOp: 'clear', storeOp: 'store' }] });
    pass.setPipeline(pipeline.handle);
    pass.setBindGroup(0, device.createBindGroup({ layout: pipeline.layout, entries }));
    pass.draw(4);
    pass.end();
    // Each pass is submitted alone: an effect may come twice in a chain, with other values in the same buffer.
    device.queue.writeBuffer(pipeline.uniforms, 0, uniforms);
    device.queue.submit([encoder.finish()]);
  }

  async read({ handle: texture, width, height }: GpuTexture): Promise<Uint8ClampedArray<ArrayBuffer>> {
    const device = this.#device;
    const row = width * 4;
    const bytesPerRow = Math.ceil(row / ROW_ALIGNMENT) * ROW_ALIGNMENT;
    const size = bytesPerRow * height;
    if (this.#readback?.size !== size) {
      this.#readback?.destroy();
      this.#readback = device.createBuffer({ size, usage: BUFFER.MAP_READ | BUFFER.COPY_DST });
    }
    const buffer = this.#readback;
    device.pushErrorScope('validation');
    const encoder = device.createCommandEncoder();
    encoder.copyTextureToBuffer({ texture }, { buffer, bytesPerRow }, [width, height]);
    device.queue.submit([encoder.finish()]);
    const [error] = await Promise.all([device.popErrorScope(), this.#map(buffer)]);

    const padded = new Uint8Array(buffer.getMappedRange());
    const data = new Uint8ClampedArray(row * height);
    for (let y = 0; y < height; y++) data.set(padded.subarray(y * bytesPerRow, y * bytesPerRow + row), y * row);
    buffer.unmap();
    return error ? fail('GPU_ERROR', `WebGPU failed: ${error.message}`) : data;
  }

  destroy(): void {
    this.#context?.unconfigure();
    this.#device.destroy();
  }

  async #map(buffer: GPUBuffer): Promise<void> {
    try {
      await buffer.mapAsync(BUFFER.MAP_READ);
    } catch (error) {
      // This may be the first sign of a lost device, ahead of `device.lost`.
      if ((error as Error).name === 'AbortError') this.lost = true;
      throw error;
    }
  }

  #canvasContext(): GPUCanvasContext {
    if (!this.#context) {
      // TypeScript's DOM types do not know this kind of context yet.
      const canvas = this.canvas as { getContext(kind: 'webgpu'): GPUCanvasContext | null };
      const context = canvas.getContext('webgpu');
      this.#context = context ?? fail('GPU_UNAVAILABLE', 'The canvas has another kind of context than WebGPU');
      this.#context.configure({ device: this.#device, format: FORMAT, alphaMode: 'premultiplied' });
    }
    return this.#context;
  }
}

/** Chromium's WebGPU converts the colours of BT.601 and untagged video otherwise than the rest of the browser does. */
function isImportedExactly(frame: VideoFrame): boolean {
  const { matrix, primaries } = frame.colorSpace;
  return isStoredAsSeen(frame) && primaries === 'bt709' && (matrix === 'bt709' || matrix === 'rgb');
}
