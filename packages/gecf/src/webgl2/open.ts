import { fail } from '../errors.js';
import type { Backend, Canvas } from '../render/backend.js';
import { WebGl2Backend } from './backend.js';

const ATTRIBUTES: WebGLContextAttributes = { antialias: false, depth: false };
const RESTORE_TIMEOUT_MS = 10_000;

/** It must be fetched while the context is alive. */
const controls = new WeakMap<WebGL2RenderingContext, WEBGL_lose_context | null>();

/** Opens a context on the caller's canvas, waiting for it to come back if it is lost, or on a new canvas. */
export async function openWebGl2(given: Canvas | undefined): Promise<Backend> {
  const canvas = given ?? new OffscreenCanvas(1, 1);
  const gl = (canvas as OffscreenCanvas).getContext('webgl2', ATTRIBUTES);
  if (!gl)
    fail('GPU_UNAVAILABLE', `WebGL2 is not available${given ? ', or the canvas has another kind of context' : ''}`);
  if (!controls.has(gl)) {
    controls.set(gl, gl.getExtension('WEBGL_lose_context'));
    // WebGL 1.0 section 5.15.2: a context is restored only if the default of this event is prevented.
    given?.addEventListener('webglcontextlost', (event) => event.preventDefault());
  }
  if (gl.isContextLost()) await restored(gl);
  // Browsers allow few contexts, and are slow to collect one that is merely dropped.
  return new WebGl2Backend(gl, () => void (given || gl.isContextLost() || controls.get(gl)?.loseContext()));
}

async function restored(gl: WebGL2RenderingContext): Promise<void> {
  const deadline = performance.now() + RESTORE_TIMEOUT_MS;
  while (gl.isContextLost()) {
    if (performance.now() > deadline)
      fail('GPU_LOST', 'The WebGL2 context was lost, and the browser has not restored it');
    await new Promise((resolve) => setTimeout(resolve, 50));
    // The browser restores what it took itself. A context that a script gave up has to be asked for.
    if (gl.isContextLost()) controls.get(gl)?.restoreContext();
  }
}
