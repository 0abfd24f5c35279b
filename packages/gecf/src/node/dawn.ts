import { existsSync } from 'node:fs';
import { errorMessage } from '@eddycast/media';
import { fail } from '../errors.js';
import type { Platform } from '../render/backend.js';
import { openRenderer, type Renderer, type RendererOptions } from '../render/renderer.js';
import { decodeImage } from './images.js';

/** Where browsers install SwiftShader, a Vulkan driver that runs on the CPU. */
const SOFTWARE_DRIVERS = [
  '/usr/lib/chromium',
  '/usr/lib64/chromium',
  '/usr/lib/chromium-browser',
  '/usr/lib64/chromium-browser',
  '/opt/google/chrome',
  '/opt/microsoft/msedge',
  '/snap/chromium/current/usr/lib/chromium-browser',
].map((folder) => `${folder}/vk_swiftshader_icd.json`);

const ADVICE =
  'Install a Vulkan driver for the GPU, or Chromium for its software driver (`apt-get install chromium libvulkan1`), ' +
  'or set VK_ICD_FILENAMES to a vk_swiftshader_icd.json';

/** What Linux shows of a GPU: under Mesa, NVIDIA's driver and WSL. */
const GPU_DEVICES = ['/dev/dri', '/dev/nvidiactl', '/dev/dxg'];

/** The settings of the Vulkan loader to try in turn. The empty one leaves the choice to the system. */
function driverChoices(): Record<string, string>[] {
  if (process.env.VK_ICD_FILENAMES ?? process.env.VK_DRIVER_FILES) return [{}];
  // Mesa's drivers and its device layer complain on standard error where they have nothing to drive.
  const software = SOFTWARE_DRIVERS.filter(existsSync).map((path) => ({
    VK_ICD_FILENAMES: path,
    NODEVICE_SELECT: '1',
  }));
  return GPU_DEVICES.some(existsSync) ? [{}, ...software] : [...software, {}];
}

async function findAdapter(): Promise<{ gpu: GPU; adapter: GPUAdapter }> {
  const { create } = await import('webgpu').catch((error: unknown) => {
    const reason = errorMessage(error).split('\n')[0]!;
    fail('GPU_UNAVAILABLE', `Rendering in Node needs Dawn: install it with \`npm install webgpu\` (${reason})`, error);
  });
  for (const choice of driverChoices()) {
    // The loader reads the environment while adapters are listed, which happens within these calls.
    const added = Object.keys(choice).filter((name) => !process.env[name]);
    for (const name of added) process.env[name] = choice[name];
    const gpu = create([]);
    const request = gpu.requestAdapter();
    for (const name of added) delete process.env[name];
    const adapter = await request;
    if (adapter) return { gpu, adapter };
  }
  return fail('GPU_UNAVAILABLE', `No usable GPU was found. ${ADVICE}`);
}

/** Dawn shuts down when its `GPU` object is collected, so each must be held for as long as its device. */
const instances = new WeakMap<object, GPU>();

const node: Platform = {
  backends: ['webgpu'],
  async open(name) {
    if (name === 'webgl2') fail('GPU_UNAVAILABLE', "Node has no WebGL2: use the back end 'webgpu' or 'auto'");
    const [{ gpu, adapter }, { openWebGpu }] = await Promise.all([findAdapter(), import('../webgpu/open.js')]);
    const backend = await openWebGpu(adapter);
    instances.set(backend, gpu);
    return backend;
  },
  decode: (image) => decodeImage(image.bytes),
};

/** Makes a renderer on Dawn, with a software driver if there is no GPU. Use `renderPixels`, and `dispose` when done. */
export function createRenderer(options: RendererOptions = {}): Promise<Renderer> {
  return openRenderer(node, options);
}
