// Rushes into the first picture and out of the second, with streaks.
precision highp float;

varying vec2 textureCoordinate;
uniform sampler2D from;
uniform sampler2D to;
uniform float strength;
uniform float BUILTIN_PROGRESS;

const int TAPS = 12;

void main() {
  float rush = strength * (1.0 - abs(2.0 * BUILTIN_PROGRESS - 1.0));
  float blend = smoothstep(0.35, 0.65, BUILTIN_PROGRESS);
  vec4 sum = vec4(0.0);
  for (int tap = 0; tap < TAPS; tap++) {
    vec2 place = 0.5 + (textureCoordinate - 0.5) / (1.0 + rush * (1.0 + 0.6 * float(tap) / float(TAPS)));
    sum += mix(texture2D(from, place), texture2D(to, place), blend);
  }
  gl_FragColor = sum / float(TAPS);
}
