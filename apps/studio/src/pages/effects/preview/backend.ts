import { createRenderer, type Renderer } from '@eddycast/gecf';
import { useState } from 'react';
import { useLoad, type Loading } from '../../../api/index.js';
import { remembered } from '../../../store.js';
import { Painter } from './painter.js';

export type Backend = Renderer['backend'];

export const BACKENDS: Record<Backend, string> = { webgpu: 'WebGPU', webgl2: 'WebGL2' };

/** Asks the browser alone. To make a WebGPU renderer would download the shader translators. */
async function findBackends(): Promise<Record<Backend, boolean>> {
  const gl = document.createElement('canvas').getContext('webgl2');
  gl?.getExtension('WEBGL_lose_context')?.loseContext();
  const { gpu } = navigator as { gpu?: { requestAdapter: () => Promise<unknown> } };
  return { webgpu: Boolean(await gpu?.requestAdapter().catch(() => undefined)), webgl2: gl !== null };
}

export interface Drawing {
  /** These two are undefined until the browser has said what it has. */
  available: Record<Backend, boolean> | undefined;
  backend: Backend | undefined;
  choose: (backend: Backend) => void;
  painter: Loading<Painter | undefined>;
}

/** The page's one renderer. It starts on WebGL2, which draws the same picture and has nothing to download. */
export function useDrawing(): Drawing {
  const available = useLoad(findBackends, []).data;
  const [wanted, setWanted] = useState(remembered.get('effects.backend'));
  const backend = available && (available.webgpu && (wanted === 'webgpu' || !available.webgl2) ? 'webgpu' : 'webgl2');
  const open = async (signal: AbortSignal): Promise<Painter | undefined> => {
    if (!backend) return undefined;
    const renderer = await createRenderer({ backend });
    if (signal.aborted) renderer.dispose();
    signal.addEventListener('abort', () => renderer.dispose());
    return new Painter(renderer);
  };
  const choose = (next: Backend): void => {
    remembered.set('effects.backend', next);
    setWanted(next);
  };
  return { available, backend, choose, painter: useLoad(open, [backend]) };
}
