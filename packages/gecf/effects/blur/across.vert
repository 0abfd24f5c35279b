// Tells the blur to run from side to side.
attribute vec4 position;
attribute vec4 inputTextureCoordinate;
varying vec2 textureCoordinate;
varying vec2 axis;

void main() {
  gl_Position = position;
  textureCoordinate = inputTextureCoordinate.xy;
  axis = vec2(1.0, 0.0);
}
