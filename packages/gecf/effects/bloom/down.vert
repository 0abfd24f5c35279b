// Tells the blur to run from top to bottom.
attribute vec4 position;
attribute vec4 inputTextureCoordinate;
varying vec2 textureCoordinate;
varying vec2 axis;

void main() {
  gl_Position = position;
  textureCoordinate = inputTextureCoordinate.xy;
  axis = vec2(0.0, 1.0);
}
