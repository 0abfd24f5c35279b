import { fail } from '../errors.js';
import { emit, type Dialect } from '../glsl/emit.js';
import type { Program } from '../glsl/link.js';
import { generatedName, withAuthorNames } from '../glsl/names.js';
import type { Resource } from '../render/backend.js';

export interface GlProgram extends Resource {
  readonly handle: WebGLProgram;
  readonly uniforms: WebGLUniformLocation | null;
}

const ES_300: Dialect = {
  header: (vectors, samplers) => `#version 300 es
    precision highp float; precision highp int; precision highp sampler2D;
    uniform ivec4 ec_uniforms[${vectors}];
    ${samplers.map((name) => `uniform sampler2D ${name};`).join(' ')}`,
  varyingLayout: () => '',
  vertexIndex: 'gl_VertexID',
  // A texture's first row is the top of the picture, but a canvas shows its first row at the bottom.
  toClipSpace: 'if (ec_presenting) gl_Position.y = -gl_Position.y;',
};

export async function compileProgram(gl: WebGL2RenderingContext, program: Program): Promise<GlProgram> {
  const handle = gl.createProgram();
  const shaders = (['vertex', 'fragment'] as const).map((stage) => {
    const emitted = emit(program, stage, ES_300);
    const shader = gl.createShader(stage === 'vertex' ? gl.VERTEX_SHADER : gl.FRAGMENT_SHADER)!;
    gl.shaderSource(shader, emitted.text);
    gl.compileShader(shader);
    gl.attachShader(handle, shader);
    return { shader, emitted };
  });
  gl.linkProgram(handle);

  // Asking for the outcome blocks the thread until the driver is done, unless the driver can be polled.
  const parallel = gl.getExtension('KHR_parallel_shader_compile');
  while (parallel && gl.getProgramParameter(handle, parallel.COMPLETION_STATUS_KHR) === false) {
    await new Promise((resolve) => setTimeout(resolve, 2));
  }
  try {
    if (!gl.getProgramParameter(handle, gl.LINK_STATUS)) {
      const broken = shaders.find(({ shader }) => !gl.getShaderParameter(shader, gl.COMPILE_STATUS));
      broken?.emitted.failWith(gl.getShaderInfoLog(broken.shader) ?? '');
      const log = withAuthorNames(gl.getProgramInfoLog(handle) ?? '').trim();
      fail('INVALID_SHADER', `${program.stages.fragment.source.where}: the shaders do not link: ${log}`);
    }
  } catch (error) {
    gl.deleteProgram(handle);
    throw error;
  } finally {
    for (const { shader } of shaders) gl.deleteShader(shader);
  }

  gl.useProgram(handle);
  program.samplers.forEach((name, unit) => gl.uniform1i(gl.getUniformLocation(handle, generatedName(name)), unit));
  return { handle, uniforms: gl.getUniformLocation(handle, 'ec_uniforms'), destroy: () => gl.deleteProgram(handle) };
}
