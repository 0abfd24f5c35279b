import type { Stage } from '../glsl/shader.js';

/** GLSL to SPIR-V by glslang, and SPIR-V to WGSL by naga. naga's own GLSL reader draws some shaders wrongly. */
export interface Compilers {
  /** Gives the log instead if the shader does not compile. */
  toSpirv(glsl: string, stage: Stage): Uint32Array | string;
  toWgsl(spirv: Uint32Array): string;
}

interface Glslang {
  compileGLSL(glsl: string, stage: Stage, debug: boolean): Uint32Array;
}

let loading: Promise<Compilers> | undefined;

export function loadCompilers(): Promise<Compilers> {
  loading ??= Promise.all([loadGlslang(), loadNaga()]).then(([toSpirv, toWgsl]) => ({ toSpirv, toWgsl }));
  loading.catch(() => (loading = undefined));
  return loading;
}

async function loadGlslang(): Promise<Compilers['toSpirv']> {
  // This build carries its wasm. It also serves Node, whose own build takes over the process's error handlers.
  const module: unknown = await import('@webgpu/glslang/dist/web-devel-onefile/glslang.js');
  const start = (module as { default: () => Promise<Glslang> }).default;

  // Its only way to report errors is through the console functions that it finds as it starts.
  let lines: string[] = [];
  const { log, warn } = console;
  console.log = console.warn = (line: string) => void lines.push(line);
  let starting;
  try {
    starting = start();
  } finally {
    Object.assign(console, { log, warn });
  }
  const glslang = await starting;
  return (glsl, stage) => {
    lines = [];
    try {
      return glslang.compileGLSL(glsl, stage, false);
    } catch (error) {
      return lines.join('\n') || String(error);
    }
  };
}

async function loadNaga(): Promise<Compilers['toWgsl']> {
  const module: unknown = await import('../generated/naga.js');
  const naga = module as Pick<typeof import('naga-wasm'), 'init' | 'translate'> & { gzippedWasm: string };
  const text = atob(naga.gzippedWasm);
  const packed = new Uint8Array(text.length);
  for (let index = 0; index < text.length; index++) packed[index] = text.charCodeAt(index);
  const wasm = new Response(new Blob([packed]).stream().pipeThrough(new DecompressionStream('gzip')));
  await naga.init({ module_or_path: await wasm.arrayBuffer() });
  return (source) => naga.translate({ from: 'spirv', source, to: 'wgsl' });
}
