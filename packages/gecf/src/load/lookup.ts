import type { Effect } from '../effect.js';
import { fail } from '../errors.js';
import { assemble } from './assemble.js';
import type { Package } from './package.js';

export const INTENSITY = { name: 'intensity', type: 'FLOAT', value: [1], min: [0], max: [1] } as const;

/**
 * GLSL for `vec3 lookUp(vec3)` in a cube that is laid out as square tiles, one for each level of blue. In a tile, red
 * rises to the right and green downwards. The sampler blends red and green, and the shader blends blue.
 */
export function tiledLookUp(side: number, columns: number): string {
  return `
    uniform sampler2D table;
    vec3 inTile(int tile, vec2 place) {
      vec2 corner = vec2(ivec2(tile % ${columns}, tile / ${columns}) * ${side});
      return texture(table, (corner + place + 0.5) / vec2(textureSize(table, 0))).rgb;
    }
    vec3 lookUp(vec3 color) {
      vec3 place = clamp(color, 0.0, 1.0) * ${side - 1}.0;
      int below = min(int(place.b), ${side - 2});
      return mix(inTile(below, place.rg), inTile(below + 1, place.rg), place.b - float(below));
    }`;
}

/** A fragment shader that applies `graded`, an expression in `color`, as strongly as `intensity` says. */
export function gradingShader(functions: string, graded: string): string {
  return `
    uniform sampler2D frame;
    uniform float intensity;
    in vec2 textureCoordinate;
    out vec4 result;
    ${functions}
    void main() {
      vec4 pixel = texture(frame, textureCoordinate);
      vec3 color = pixel.rgb;
      result = vec4(mix(color, ${graded}, intensity), pixel.a);
    }`;
}

/** A colour table as an image: commonly 512x512, in 8x8 tiles of 64x64. */
export async function readLookup(pack: Package, file: string, name: string): Promise<Effect> {
  const image = await pack.image(file);
  const side = Math.round(Math.cbrt(image.width * image.height));
  if (side < 2 || side ** 3 !== image.width * image.height || image.width % side || image.height % side) {
    const size = `${image.width}x${image.height}`;
    fail('INVALID_EFFECT', `${file} is ${size}, but a lookup table has N tiles of NxN pixels, as one of 512x512 does`);
  }
  const fragment = { text: gradingShader(tiledLookUp(side, image.width / side), 'lookUp(color)'), where: file };
  const textures = [
    { name: 'frame', source: { input: 0 } },
    { name: 'table', source: { image } },
  ];
  return assemble(name, 'filter', [{ id: 0, fragment, textures, params: [INTENSITY] }], pack.warnings);
}
