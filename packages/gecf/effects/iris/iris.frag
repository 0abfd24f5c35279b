// The second picture opens out in a circle.
precision highp float;

varying vec2 textureCoordinate;
uniform sampler2D from;
uniform sampler2D to;
uniform vec2 center;
uniform float softness;
uniform float BUILTIN_PROGRESS;
uniform float BUILTIN_WIDTH;
uniform float BUILTIN_HEIGHT;

void main() {
  vec2 size = vec2(BUILTIN_WIDTH, BUILTIN_HEIGHT);
  float place = length((textureCoordinate - center) * size) / length(max(center, 1.0 - center) * size);
  float shown = 1.0 - smoothstep(0.0, softness, place + softness - BUILTIN_PROGRESS * (1.0 + softness));
  gl_FragColor = mix(texture2D(from, textureCoordinate), texture2D(to, textureCoordinate), shown);
}
