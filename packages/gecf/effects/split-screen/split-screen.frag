// Repeats the picture in a grid. Each cell shows the middle of it, undistorted.
precision highp float;

varying vec2 textureCoordinate;
uniform sampler2D frame;
uniform int columns;
uniform int rows;

void main() {
  vec2 grid = vec2(float(columns), float(rows));
  vec2 inCell = fract(textureCoordinate * grid) - 0.5;
  gl_FragColor = texture2D(frame, inCell * min(grid.x, grid.y) / grid + 0.5);
}
