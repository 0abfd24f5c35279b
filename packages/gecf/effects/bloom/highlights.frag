// Keeps what is bright enough to glow.
precision highp float;

varying vec2 textureCoordinate;
uniform sampler2D frame;
uniform float threshold;

const vec3 LUMA = vec3(0.2126, 0.7152, 0.0722);

void main() {
  vec4 pixel = texture2D(frame, textureCoordinate);
  gl_FragColor = vec4(pixel.rgb * pixel.a * smoothstep(threshold, 1.0, dot(pixel.rgb, LUMA)), 1.0);
}
