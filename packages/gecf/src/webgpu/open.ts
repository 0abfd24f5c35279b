import { errorMessage } from '@eddycast/media';
import { fail } from '../errors.js';
import type { Backend, Canvas } from '../render/backend.js';
import { WebGpuBackend } from './backend.js';
import { loadCompilers } from './compilers.js';

/** `canvas` is left out in Node. */
export async function openWebGpu(adapter: GPUAdapter, canvas?: Canvas): Promise<Backend> {
  let backend: WebGpuBackend | undefined;
  try {
    backend = new WebGpuBackend(await adapter.requestDevice(), canvas);
    if (canvas) await checkImport(backend);
    await loadCompilers();
    return backend;
  } catch (error) {
    backend?.destroy();
    return fail('GPU_UNAVAILABLE', `WebGPU does not work here: ${errorMessage(error)}`, error);
  }
}

/** Some browsers hand out a device that cannot take video, and is lost at the first frame. */
async function checkImport(backend: WebGpuBackend): Promise<void> {
  if (typeof VideoFrame !== 'function') return;
  const whiteI420 = Uint8Array.of(235, 235, 235, 235, 128, 128);
  const colorSpace = { matrix: 'bt709', primaries: 'bt709', transfer: 'bt709', fullRange: false } as const;
  const frame = new VideoFrame(whiteI420, { format: 'I420', codedWidth: 2, codedHeight: 2, timestamp: 0, colorSpace });
  const texture = backend.createTexture({ width: 2, height: 2 });
  try {
    backend.upload(texture, frame);
    const [red = 0] = await backend.read(texture);
    if (red < 200) throw new Error('it came out blank');
  } catch (error) {
    throw new Error(`a video frame could not be imported: ${errorMessage(error)}`, { cause: error });
  } finally {
    frame.close();
    texture.destroy();
  }
}
