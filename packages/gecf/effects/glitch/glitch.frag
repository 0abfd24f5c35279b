// A bad signal: bands that slip sideways, and colours that come apart.
precision highp float;

varying vec2 textureCoordinate;
uniform sampler2D frame;
uniform float amount;
uniform float BUILTIN_PTS;

// Whole numbers below 2^24 are exact on every GPU, so this noise is the same on all of them.
float noise(vec2 cell, float seed) {
  float value = mod(cell.x + 57.0 * seed, 1021.0);
  value = mod(value * (value + 13.0) + cell.y + 0.5, 2039.0) - 0.5;
  value = mod(value * (value + 71.0) + cell.x + 0.5, 2027.0) - 0.5;
  return (mod(value * (value + 29.0) + 0.5, 2011.0) - 0.5) / 2011.0;
}

void main() {
  float beat = floor(mod(BUILTIN_PTS / 110.0, 1000.0));
  float band = floor(textureCoordinate.y * 16.0);
  float slips = step(0.65, noise(vec2(band, 1.0), beat));
  vec2 place = textureCoordinate + vec2(slips * (noise(vec2(band, 2.0), beat) - 0.5) * 0.2 * amount, 0.0);
  vec2 fringe = vec2((0.008 + 0.02 * slips) * amount, 0.0);
  vec4 pixel = texture2D(frame, place);
  gl_FragColor = vec4(texture2D(frame, place + fringe).r, pixel.g, texture2D(frame, place - fringe).b, pixel.a);
}
