// One direction of a Gaussian blur.
precision highp float;

varying vec2 textureCoordinate;
varying vec2 axis;
uniform sampler2D frame;
uniform float radius; // As a share of the height, so that a preview looks like the export.
uniform float BUILTIN_WIDTH;
uniform float BUILTIN_HEIGHT;

const int MOST_TAPS = 48;

void main() {
  float reach = radius * BUILTIN_HEIGHT;
  // Taps more than two pixels apart would show as ghosts of small highlights.
  float taps = clamp(ceil(reach / 2.0), 8.0, float(MOST_TAPS));
  vec2 stride = axis * reach / taps / vec2(BUILTIN_WIDTH, BUILTIN_HEIGHT);
  vec4 sum = vec4(0.0);
  float total = 0.0;
  for (int count = 0; count <= 2 * MOST_TAPS; count++) {
    float tap = float(count) - taps;
    if (tap > taps) break;
    float deviations = 2.5 * tap / taps;
    float weight = exp(-0.5 * deviations * deviations);
    vec4 pixel = texture2D(frame, textureCoordinate + stride * tap);
    // Weighting by alpha keeps the colour of transparent pixels from bleeding in.
    sum += weight * vec4(pixel.rgb * pixel.a, pixel.a);
    total += weight;
  }
  gl_FragColor = vec4(sum.rgb / max(sum.a, 0.0001), sum.a / total);
}
