// Black and white, or toned: a tint of (1.15, 1.0, 0.78) is sepia.
precision highp float;

varying vec2 textureCoordinate;
uniform sampler2D frame;
uniform float intensity;
uniform vec3 tint;

const vec3 LUMA = vec3(0.2126, 0.7152, 0.0722);

void main() {
  vec4 pixel = texture2D(frame, textureCoordinate);
  gl_FragColor = vec4(mix(pixel.rgb, dot(pixel.rgb, LUMA) * tint, intensity), pixel.a);
}
