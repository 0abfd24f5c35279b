// Square blocks over the whole picture, or over a part of it that should not be recognised.
precision highp float;

varying vec2 textureCoordinate;
uniform sampler2D frame;
uniform float rows; // Blocks from top to bottom.
uniform vec4 region; // Left, top, right and bottom.
uniform float BUILTIN_WIDTH;
uniform float BUILTIN_HEIGHT;

void main() {
  vec2 size = vec2(BUILTIN_WIDTH, BUILTIN_HEIGHT);
  float block = max(1.0, floor(BUILTIN_HEIGHT / rows + 0.5));
  vec2 centre = (floor(textureCoordinate * size / block) + 0.5) * block / size;
  vec2 inside = step(region.xy, textureCoordinate) * step(textureCoordinate, region.zw);
  gl_FragColor = texture2D(frame, mix(textureCoordinate, centre, inside.x * inside.y));
}
