import { expect, it } from 'vitest';
import { COPY, filter, shader } from '../packages.js';
import { A, HEIGHT, paint, pixel, WIDTH } from '../pictures.js';
import { BACKENDS, draw, expectBothToDraw } from './harness.js';

const es3 = (body, declarations = '') => `#version 300 es
precision mediump float;
in vec2 textureCoordinate;
uniform sampler2D frame;
layout(location = 0) out vec4 color;
${declarations}
void main() { vec2 uv = textureCoordinate; color = texture(frame, uv); ${body} }`;

/** Each of these must come out as a plain copy. */
const COPIES = {
  'ES 3.00 lookups': es3(
    'color = texelFetch(frame, ivec2(uv * vec2(textureSize(frame, 0))), 0) * textureLod(frame, uv, 0.0).a;',
  ),
  'ES 3.00 with no #version': es3('').replace('#version 300 es', ''),
  'names that other dialects reserve': shader(
    'filter(frame, uv)',
    `struct Input { vec4 texture; float sample, smooth; };
     float round(float target) { return target; }
     vec4 filter(sampler2D buffer, vec2 ref) { Input self = Input(texture2D(buffer, ref), 1.0, 1.0); return self.texture * round(self.sample); }`,
  ),
  'a global that reads a uniform, with a matrix indexed at run time': shader(
    'texture2D(frame, uv) * unit[int(uv.x * 3.0)][int(uv.x * 3.0)]',
    'uniform float BUILTIN_WIDTH; float one = BUILTIN_WIDTH / 56.0, same = one; mat3 unit = mat3(same);',
  ),
  macros: shader(
    'LOOK(UP(uv)) * ONE',
    `#define UP(p) vec2((p).x, \\\n (p).y)\n#define LOOK(p) texture2D(frame, p)
     #if defined(GL_ES) && __VERSION__ < 300 && !defined NONE\n#define ONE 1.0\n#else\nuniform nonsense;\n#endif`,
  ),
  'extensions of ES 1.00': `#extension GL_OES_standard_derivatives : enable\n${shader('texture2DLodEXT(frame, uv, 0.0) * fwidth(uv.x) * 56.0')}`,
  'gl_FragData, and a projected lookup': shader('texture2DProj(frame, vec3(uv, 1.0) * 2.0)').replace(
    'gl_FragColor',
    'gl_FragData[0]',
  ),
  'gl_FragCoord from the top left': shader(
    'texture2D(frame, gl_FragCoord.xy / vec2(56, 36)) * sign(dFdy(uv.y)) * float(gl_FrontFacing)',
  ),
  'smoothstep with equal or reversed edges': shader(
    'texture2D(frame, uv) * smoothstep(0.5, 0.5, 2.0 + uv.x) * smoothstep(1.0, 0.0, -uv.x)',
  ),
  'a clamp with reversed bounds, and gl_FragDepth': es3(
    'color *= clamp(clamp(uv.x, 0.0, 1.0), 2.0, 1.0); gl_FragDepth = 0.5;',
  ),
  'isnan and isinf': es3(
    'if (isnan(uv.x) || any(isinf(uv)) || !isinf(uintBitsToFloat(0x7f800000u + uint(uv.x)))) color.r = 0.0;',
  ),
  'a && that must not run its right side': shader(
    'look(uv)',
    'float k = 1.0; bool spoil() { k = 0.0; return true; } vec4 look(vec2 p) { bool b = p.x > 2.0 && spoil(); return texture2D(frame, p) * k; }',
  ),
  'prototypes, arrays and a switch': es3(
    'switch (int(uv.x) + 1) { case 1: color *= last(ONES); break; default: discard; }',
    'const float ONES[2] = float[](0.0, 1.0); float last(float all[2]); float last(float all[2]) { return all[all.length() - 1]; }',
  ),
};

export function languageSuite() {
  it.for(Object.keys(COPIES))('%s', (name) => expectBothToDraw(A, filter({ fragment: COPIES[name] })));

  it('arrays and matrices as varyings, from ES 1.00 to ES 3.00', () => {
    const vertex = `attribute vec2 place; attribute vec3 corner; const int TAPS = 2;
      varying vec2 textureCoordinate, taps[TAPS + 1]; varying mat2 turn;
      void main() {
        gl_Position = vec4(corner.xy, -0.5, 1.0); gl_PointSize = 1.0; textureCoordinate = place; turn = mat2(1, 0, 0, -1);
        for (int i = 0; i <= TAPS; i++) taps[i] = place + vec2(float(i) / 56.0, 0.0);
      }`;
    const fragment = es3('color = texture(frame, turn * taps[2] + vec2(0, 1));', 'in vec2 taps[3]; in mat2 turn;');
    const attributes = [
      { name: 'place', type: 'TEXTURECOORD' },
      { name: 'corner', type: 'POSITION' },
    ];
    return expectBothToDraw(
      paint((x, y) => pixel(A, x + 2, HEIGHT - 1 - y)),
      filter({ vertex, fragment, attributes }),
    );
  });

  it('a vertex shader that moves the picture up and left, and leaves the rest clear', () => {
    const vertex = `#version 300 es
      in vec4 position; in vec4 inputTextureCoordinate; out vec2 textureCoordinate; uniform mat4 move;
      void main() { gl_Position = move * position; textureCoordinate = inputTextureCoordinate.xy; }`;
    const params = [{ name: 'move', type: 'MAT4F', value: [1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1, 0, -0.5, -1, 0, 1] }];
    const expected = paint((x, y) =>
      x < WIDTH * 0.75 && y < HEIGHT / 2 ? pixel(A, x + WIDTH / 4, y + HEIGHT / 2) : [0, 0, 0, 0],
    );
    return expectBothToDraw(expected, filter({ vertex, fragment: COPY, params }));
  });

  it('params that name an element and a field', () => {
    const fragment = shader(
      'vec4(levels[0], levels[1], light.level, 1.0)',
      'uniform float levels[2]; struct Light { float level; }; uniform Light light;',
    );
    const params = [
      { name: 'levels[1]', type: 'FLOAT', value: [0.2] },
      { name: 'light.level', type: 'FLOAT', value: [0.4] },
    ];
    return expectBothToDraw(
      paint(() => [0, 51, 102]),
      filter({ fragment, params }),
    );
  });

  it.for(BACKENDS)("%s reports the author's line and names", async (backend) => {
    const text = `/* one\n two */\n#define X 1.0\n${shader('vec4(brightness)')}`;
    const files = filter({ fragmentPath: 'pass.frag' }, { 'pass.frag': text });
    await expect(draw(backend, files)).rejects.toThrow(
      `pass.frag (node 0 "Pass", fragmentPath), line 10: 'brightness' : undeclared identifier`,
    );
    await expect(draw(backend, filter({ fragment: shader('vec4(x)', 'float x = 1;') }))).rejects.toThrow(
      'config.json, node 0 "Pass", fragment, line 4: ',
    );
  });
}
