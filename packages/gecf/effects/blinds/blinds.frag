// Slats open side by side.
precision highp float;

varying vec2 textureCoordinate;
uniform sampler2D from;
uniform sampler2D to;
uniform int count;
uniform int vertical;
uniform float softness;
uniform float BUILTIN_PROGRESS;

void main() {
  float place = fract((vertical == 1 ? textureCoordinate.x : textureCoordinate.y) * float(count));
  float shown = 1.0 - smoothstep(0.0, softness, place + softness - BUILTIN_PROGRESS * (1.0 + softness));
  gl_FragColor = mix(texture2D(from, textureCoordinate), texture2D(to, textureCoordinate), shown);
}
