// Fades out to a colour, and in from it.
precision highp float;

varying vec2 textureCoordinate;
uniform sampler2D from;
uniform sampler2D to;
uniform vec3 color;
uniform float BUILTIN_PROGRESS;

void main() {
  vec4 pixel = mix(texture2D(from, textureCoordinate), texture2D(to, textureCoordinate), step(0.5, BUILTIN_PROGRESS));
  gl_FragColor = mix(vec4(color, 1.0), pixel, smoothstep(0.0, 0.5, abs(BUILTIN_PROGRESS - 0.5)));
}
