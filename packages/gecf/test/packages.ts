import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { PNG } from 'pngjs';
import { paint } from './pictures.js';

/** Where the collection's index does not say what the shader's own comments do. */
const CORRECTIONS = {
  burn: { paramsTypes: { color: 'vec3' }, defaultParams: { color: [0.9, 0.4, 0.2] } },
  luminance_melt: { defaultParams: { direction: true, l_threshold: 0.8, above: false } },
};

export const glTransitions = JSON.parse(
  readFileSync(createRequire(import.meta.url).resolve('gl-transitions/gl-transitions.json'), 'utf8'),
).map((transition) => ({ ...transition, ...CORRECTIONS[transition.name] }));

export const png = ({ data, width, height }) =>
  new Uint8Array(PNG.sync.write(Object.assign(new PNG(), { width, height, data: Buffer.from(data) })));

export const input = (name = 'frame', nodeId = 0) => ({ name, srcType: 'INPUT_NODE', nodeId });
export const node = (name, nodeId) => ({ name, srcType: 'CUSTOM_NODE', nodeId });
export const image = (name, path) => ({ name, srcType: 'IMAGE', path });

/** A fragment shader whose colour is `color`, with `frame` and `uv` at hand. */
export const shader = (color, declarations = '') => `precision highp float;
varying vec2 textureCoordinate;
uniform sampler2D frame;
${declarations}
void main() {
  vec2 uv = textureCoordinate;
  gl_FragColor = ${color};
}`;

export const COPY = shader('texture2D(frame, uv)');

export function config(nodes, fields = {}) {
  const nodeTree = nodes.map((each, nodeId) => ({ nodeId, name: 'Pass', textures: [input()], ...each }));
  return JSON.stringify({ name: 'Test', module: 'ALIVC_GECF', version: 1, type: 1, nodeTree, ...fields }, null, 2);
}

/** The files of a filter with one node. */
export const filter = (fields, files = {}) => ({ 'config.json': config([fields]), ...files });

/** `grade` maps red, green and blue from 0 to 1. */
export function cube(side, grade, header = '') {
  const levels = Array.from({ length: side }, (_, index) => index / (side - 1));
  const rows = levels.flatMap((b) =>
    levels.flatMap((g) =>
      levels.map((r) =>
        grade(r, g, b)
          .map((v) => v.toFixed(6))
          .join(' '),
      ),
    ),
  );
  return `# A test table\n${header}\nLUT_3D_SIZE ${side}\n\n${rows.join('\n')}\n`;
}

export function lookupPng(grade) {
  const color = (x, y) =>
    grade((x % 64) / 63, (y % 64) / 63, ((y >> 6) * 8 + (x >> 6)) / 63).map((value) => value * 255);
  return png(paint(color, 512, 512));
}
