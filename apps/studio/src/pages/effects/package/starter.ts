import type { Files } from '../../../effects/saved.js';

const CONFIG = `{
  "name": "My filter",
  "module": "ALIVC_GECF",
  "version": 1,
  "type": 1,
  "nodeTree": [
    {
      "nodeId": 0,
      "fragmentPath": "filter.frag",
      "textures": [{ "name": "frame", "srcType": "INPUT_NODE", "nodeId": 0 }],
      "params": [
        { "name": "ripple", "type": "FLOAT", "value": [0.3], "minValue": [0], "maxValue": [1] },
        { "name": "tint", "type": "VEC3F", "value": [1, 0.9, 0.8] }
      ]
    }
  ]
}
`;

const SHADER = `// (0, 0) is the top left, and (1, 1) the bottom right.
varying vec2 textureCoordinate;
uniform sampler2D frame;
uniform float BUILTIN_PTS; // Milliseconds

// Each of the params in config.json gets a control.
uniform float ripple;
uniform vec3 tint;

void main() {
  vec2 at = textureCoordinate;
  float wave = sin(30.0 * at.y + BUILTIN_PTS / 300.0);
  at.x += 0.02 * ripple * wave;
  gl_FragColor = texture2D(frame, at) * vec4(tint, 1.0);
}
`;

/** What a new filter begins as. */
export const STARTER: Files = { 'config.json': CONFIG, 'filter.frag': SHADER };
