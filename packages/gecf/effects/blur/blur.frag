// One direction of a Gaussian blur.
precision highp float;

varying vec2 textureCoordinate;
varying vec2 axis;
uniform sampler2D frame;
uniform float radius; // As a share of the height, so that a preview looks like the export.
uniform float BUILTIN_WIDTH;
uniform float BUILTIN_HEIGHT;

const int TAPS = 8;

void main() {
  vec2 stride = axis * vec2(BUILTIN_HEIGHT / BUILTIN_WIDTH, 1.0) * radius / float(TAPS);
  vec4 sum = vec4(0.0);
  float total = 0.0;
  for (int tap = -TAPS; tap <= TAPS; tap++) {
    float deviations = 2.5 * float(tap) / float(TAPS);
    float weight = exp(-0.5 * deviations * deviations);
    vec4 pixel = texture2D(frame, textureCoordinate + stride * float(tap));
    // Weighting by alpha keeps the colour of transparent pixels from bleeding in.
    sum += weight * vec4(pixel.rgb * pixel.a, pixel.a);
    total += weight;
  }
  gl_FragColor = vec4(sum.rgb / max(sum.a, 0.0001), sum.a / total);
}
