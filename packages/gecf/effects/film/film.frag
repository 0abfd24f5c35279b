// Faded blacks, warm highlights, and grain that changes 24 times a second.
precision highp float;

varying vec2 textureCoordinate;
uniform sampler2D frame;
uniform float grain;
uniform float fade;
uniform float BUILTIN_WIDTH;
uniform float BUILTIN_HEIGHT;
uniform float BUILTIN_PTS;

const vec3 LUMA = vec3(0.2126, 0.7152, 0.0722);

// Whole numbers below 2^24 are exact on every GPU, so this noise is the same on all of them.
float noise(vec2 cell, float seed) {
  float value = mod(cell.x + 57.0 * seed, 1021.0);
  value = mod(value * (value + 13.0) + cell.y + 0.5, 2039.0) - 0.5;
  value = mod(value * (value + 71.0) + cell.x + 0.5, 2027.0) - 0.5;
  return (mod(value * (value + 29.0) + 0.5, 2011.0) - 0.5) / 2011.0;
}

void main() {
  vec4 pixel = texture2D(frame, textureCoordinate);
  vec3 muted = mix(vec3(dot(pixel.rgb, LUMA)), pixel.rgb, 0.7);
  vec3 color = mix(pixel.rgb, mix(vec3(0.10, 0.13, 0.16), vec3(1.0, 0.94, 0.80), muted), fade);
  vec2 cell = floor(textureCoordinate * vec2(BUILTIN_WIDTH, BUILTIN_HEIGHT));
  float speck = noise(cell, floor(mod(BUILTIN_PTS * 0.024, 1000.0))) - 0.5;
  gl_FragColor = vec4(color + 0.3 * grain * speck, pixel.a);
}
