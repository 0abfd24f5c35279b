// Runs in Chromium: the same transition through our renderer and through the gl-transition package.
import { createRenderer, loadEffect } from '@eddycast/gecf';
import { createPeer, type Transition } from './peer.js';

export interface Contest {
  transition: Transition;
  source: 'pixels' | 'video frames';
}

export interface Outcome {
  /** Milliseconds a frame, round by round. */
  times: Record<'ours' | 'theirs', number[]>;
  /** The share of pixels on which the two are within 2/255. */
  agreement: number;
}

const [WIDTH, HEIGHT] = [1280, 720];
const ROUNDS = 21;

function picture(kind: Contest['source'], seed: number): ImageData | VideoFrame {
  const level = (x: number, y: number, channel: number): number => 60 + (((x + y * 3) / 12 + channel * seed) % 130);
  if (kind === 'pixels') {
    const rgba = (_: unknown, at: number): number =>
      at % 4 === 3 ? 255 : level((at >> 2) % WIDTH, (at >> 2) / WIDTH, at % 4);
    return new ImageData(Uint8ClampedArray.from({ length: WIDTH * HEIGHT * 4 }, rgba), WIDTH);
  }
  const yuv = Uint8Array.from({ length: WIDTH * HEIGHT * 1.5 }, (_, at) => level(at % WIDTH, at / WIDTH, 1));
  return new VideoFrame(yuv, { format: 'I420', codedWidth: WIDTH, codedHeight: HEIGHT, timestamp: 0 });
}

function read(gl: WebGLRenderingContext, width: number, height: number): Uint8Array {
  const data = new Uint8Array(width * height * 4);
  gl.readPixels(0, 0, width, height, gl.RGBA, gl.UNSIGNED_BYTE, data);
  return data;
}

async function contest({ transition, source }: Contest): Promise<Outcome> {
  const inputs = [picture(source, 31), picture(source, 77)];
  const canvas = new OffscreenCanvas(WIDTH, HEIGHT);
  const renderer = await createRenderer({ backend: 'webgl2', canvas });
  const effects = [await loadEffect({ 'transition.glsl': transition.glsl })];
  const peer = createPeer(transition, inputs, WIDTH, HEIGHT);
  const sides = {
    ours: {
      gl: canvas.getContext('webgl2')!,
      draw: (progress: number) => renderer.render({ inputs, effects, progress }),
    },
    theirs: { gl: peer.gl, draw: (progress: number) => Promise.resolve(peer.draw(progress)) },
  };

  // A frame is two uploads and a draw. Reading one pixel waits until the GPU has done them.
  const times: Outcome['times'] = { ours: [], theirs: [] };
  for (let round = -3; round < ROUNDS; round++) {
    for (const side of round % 2 ? (['ours', 'theirs'] as const) : (['theirs', 'ours'] as const)) {
      const started = performance.now();
      await sides[side].draw(0.4);
      read(sides[side].gl, 1, 1);
      if (round >= 0) times[side].push(performance.now() - started);
    }
  }

  const [ours, theirs] = [read(sides.ours.gl, WIDTH, HEIGHT), read(peer.gl, WIDTH, HEIGHT)];
  let close = 0;
  for (let at = 0; at < ours.length; at += 4) {
    if (ours[at + 3] && [0, 1, 2, 3].every((channel) => Math.abs(ours[at + channel]! - theirs[at + channel]!) <= 2))
      close++;
  }
  renderer.dispose();
  for (const input of inputs) if ('close' in input) input.close();
  return { times, agreement: close / (WIDTH * HEIGHT) };
}

Object.assign(globalThis, { contest });
