import type { Program } from '../glsl/link.js';
import type { Resource } from '../render/backend.js';
import { BINDINGS, failUnsupported, translate } from './translate.js';

// The standard's flag values. Node has no globals for them.
export const BUFFER = { MAP_READ: 1, COPY_DST: 8, UNIFORM: 64 };
export const TEXTURE = { COPY_SRC: 1, COPY_DST: 2, TEXTURE_BINDING: 4, RENDER_ATTACHMENT: 16 };
const VERTEX_AND_FRAGMENT = 1 | 2;

/** Canvases use it too, so that one pipeline serves every target. */
export const FORMAT = 'rgba8unorm';

export interface GpuPipeline extends Resource {
  readonly handle: GPURenderPipeline;
  readonly layout: GPUBindGroupLayout;
  readonly uniforms: GPUBuffer;
}

export async function compilePipeline(device: GPUDevice, program: Program): Promise<GpuPipeline> {
  const wgsl = await translate(program);
  const entries = [
    { binding: BINDINGS.uniforms, buffer: {} },
    { binding: BINDINGS.sampler, sampler: {} },
    ...program.samplers.map((_, at) => ({ binding: BINDINGS.firstTexture + at, texture: {} })),
  ];
  const layout = device.createBindGroupLayout({
    entries: entries.map((entry) => ({ ...entry, visibility: VERTEX_AND_FRAGMENT })),
  });
  const module = async (stage: 'vertex' | 'fragment'): Promise<GPUShaderModule> => {
    device.pushErrorScope('validation');
    const compiled = device.createShaderModule({ code: wgsl[stage] });
    const error = await device.popErrorScope();
    return error ? failUnsupported(program, stage, error.message.replace(/^[^]*?error: /, '')) : compiled;
  };
  const [vertex, fragment] = await Promise.all([module('vertex'), module('fragment')]);
  const handle = await device
    .createRenderPipelineAsync({
      layout: device.createPipelineLayout({ bindGroupLayouts: [layout] }),
      vertex: { module: vertex },
      fragment: { module: fragment, targets: [{ format: FORMAT }] },
      // Turning y over reverses the winding.
      primitive: { topology: 'triangle-strip', frontFace: 'cw' },
    })
    .catch((error: unknown) => failUnsupported(program, 'fragment', error));
  const uniforms = device.createBuffer({ size: program.uniformVectors * 16, usage: BUFFER.UNIFORM | BUFFER.COPY_DST });
  return { handle, layout, uniforms, destroy: () => uniforms.destroy() };
}
