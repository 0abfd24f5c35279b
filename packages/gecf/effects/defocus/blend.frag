// Changes pictures while they are most out of focus.
precision highp float;

varying vec2 textureCoordinate;
uniform sampler2D from;
uniform sampler2D to;
uniform float BUILTIN_PROGRESS;

void main() {
  float blend = smoothstep(0.3, 0.7, BUILTIN_PROGRESS);
  gl_FragColor = mix(texture2D(from, textureCoordinate), texture2D(to, textureCoordinate), blend);
}
