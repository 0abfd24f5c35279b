// Runs in the page and in its worker. It gives the tests the built package, and watches what the GPU is asked to do.
import { bundledEffects } from '../../dist/bundled.js';
import * as gecf from '../../dist/index.js';
import { A, B } from '../pictures.js';

const calls = {};
const devices = [];
const contexts = new Set();

function watch(type, names, seen = (_self, _result) => {}) {
  for (const name of names) {
    const original = globalThis[type]?.prototype[name];
    if (!original) continue;
    globalThis[type].prototype[name] = function (...args) {
      calls[name] = (calls[name] ?? 0) + 1;
      const result = original.apply(this, args);
      seen(this, result);
      return result;
    };
  }
}
const objects = ['Texture', 'Program', 'Framebuffer', 'Shader'].flatMap((kind) => [`create${kind}`, `delete${kind}`]);
watch('WebGL2RenderingContext', [...objects, 'drawArrays', 'readPixels', 'texImage2D'], (gl) => contexts.add(gl));
watch('GPUDevice', ['createTexture', 'createBuffer', 'createShaderModule', 'createRenderPipelineAsync']);
watch('GPURenderPassEncoder', ['draw']);
watch('GPUBuffer', ['mapAsync']);
watch('GPUTexture', ['destroy']);
watch('GPUAdapter', ['requestDevice'], (_, request) => request.then((device) => devices.push(device)));

/** The calls that were made during `work`, by name. */
async function counting(work) {
  for (const name in calls) delete calls[name];
  await work();
  return { ...calls };
}

const renderers = {};
const shared = (backend) => (renderers[backend] ??= gecf.createRenderer({ backend }));

/** Draws A and B through a chain of packages. `ran` is the API that really drew. */
async function draw(backend, chain, scene = {}) {
  const renderer = await shared(backend);
  const effects = [];
  for (const { files, ...step } of chain) effects.push({ effect: await gecf.loadEffect(files), ...step });
  let picture;
  const made = await counting(
    async () => (picture = await renderer.renderPixels({ inputs: [A, B], effects, ...scene })),
  );
  for (const { effect } of effects) renderer.release(effect);
  return { ...picture, ran: [made.draw && 'webgpu', made.drawArrays && 'webgl2'].filter(Boolean).join() };
}

function pixelsOf(source, width = source.displayWidth ?? source.width, height = source.displayHeight ?? source.height) {
  const context = new OffscreenCanvas(width, height).getContext('2d');
  context.drawImage(source, 0, 0);
  return { data: context.getImageData(0, 0, width, height).data, width, height };
}

const frameOf = ({ data, width, height }, init = {}) =>
  new VideoFrame(data, { format: 'RGBA', codedWidth: width, codedHeight: height, timestamp: 0, ...init });

const bundled = (name) => gecf.loadEffect(bundledEffects[name]);

Object.assign(globalThis, { gecf, bundled, A, B, counting, devices, contexts, shared, draw, pixelsOf, frameOf });

if (typeof document === 'undefined') {
  onmessage = async ({ data: { backend, effect, canvas } }) => {
    try {
      const renderer = await gecf.createRenderer({ backend, canvas });
      const frame = await renderer.renderFrame({ inputs: [A], effects: [effect] });
      postMessage({ backend: renderer.backend, ...pixelsOf(frame) });
      frame.close();
      renderer.dispose();
    } catch (error) {
      postMessage({ backend: String(error) });
    }
  };
}
