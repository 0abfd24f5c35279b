// An unsharp mask, one pixel wide.
precision highp float;

varying vec2 textureCoordinate;
uniform sampler2D frame;
uniform float amount;
uniform float BUILTIN_WIDTH;
uniform float BUILTIN_HEIGHT;

void main() {
  vec4 pixel = texture2D(frame, textureCoordinate);
  // Four lookups at the pixel's corners add up to a 3x3 binomial blur.
  vec2 corner = 0.5 / vec2(BUILTIN_WIDTH, BUILTIN_HEIGHT);
  vec2 other = vec2(corner.x, -corner.y);
  vec4 soft = texture2D(frame, textureCoordinate + corner) + texture2D(frame, textureCoordinate - corner) +
    texture2D(frame, textureCoordinate + other) + texture2D(frame, textureCoordinate - other);
  gl_FragColor = vec4(pixel.rgb + amount * (pixel.rgb - soft.rgb / 4.0), pixel.a);
}
