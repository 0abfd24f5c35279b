// A cross-fade.
precision highp float;

varying vec2 textureCoordinate;
uniform sampler2D from;
uniform sampler2D to;
uniform float BUILTIN_PROGRESS;

void main() {
  gl_FragColor = mix(texture2D(from, textureCoordinate), texture2D(to, textureCoordinate), BUILTIN_PROGRESS);
}
