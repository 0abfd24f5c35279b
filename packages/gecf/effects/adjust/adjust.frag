// The everyday corrections. With its defaults it changes nothing.
precision highp float;

varying vec2 textureCoordinate;
uniform sampler2D frame;
uniform float exposure; // In stops.
uniform float contrast;
uniform float saturation;
uniform float temperature; // From cool to warm.

const vec3 LUMA = vec3(0.2126, 0.7152, 0.0722);

void main() {
  vec4 pixel = texture2D(frame, textureCoordinate);
  vec3 gain = exp2(exposure + temperature * vec3(0.5, 0.0, -0.5));
  // A gain in linear light is that gain to the power of 1/2.2 in coded values.
  vec3 color = pixel.rgb * pow(gain, vec3(1.0 / 2.2));
  color = (color - 0.5) * contrast + 0.5;
  gl_FragColor = vec4(mix(vec3(dot(color, LUMA)), color, saturation), pixel.a);
}
