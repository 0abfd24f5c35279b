import type { Effect } from '../effect.js';
import { assemble } from '../load/assemble.js';
import type { Plan, Step } from './scene.js';
import type { Size } from './source.js';

const SHADER = `
  uniform sampler2D frame;
  uniform vec2 scale;
  varying vec2 textureCoordinate;
  void main() {
    vec2 offset = (textureCoordinate - 0.5) * scale;
    vec4 color = texture2D(frame, offset + 0.5);
    gl_FragColor = max(abs(offset.x), abs(offset.y)) > 0.5 ? vec4(0.0, 0.0, 0.0, 1.0) : color;
  }`;

let effect: Effect | undefined;

/** The renderer's own effect, which copies a picture and scales it about its centre. */
export function placeEffect(): Effect {
  return (effect ??= assemble('place', 'filter', [
    {
      id: 0,
      fragment: { text: SHADER, where: 'the built-in copy' },
      textures: [{ name: 'frame', source: { input: 0 } }],
      params: [{ name: 'scale', type: 'VEC2F', value: [1, 1] }],
    },
  ]));
}

export const copyStep = (scale = [1, 1]): Step => ({ effect: placeEffect(), values: [scale], progress: 0 });

/** The step that gives an input the shape of the result, unless it is within a pixel of that already. */
export function fitStep(input: Size, { width, height, fit }: Plan): Step | undefined {
  const wider = (input.width * height) / (input.height * width);
  if (fit === 'stretch' || Math.abs(wider - 1) * Math.min(width, height) < 1) return undefined;
  return copyStep(wider > 1 === (fit === 'contain') ? [1, wider] : [1 / wider, 1]);
}
