// Works out where each picture is, once for each corner and not for each pixel.
attribute vec4 a_position;
attribute vec2 a_texcoord;
uniform int direction; // The pictures move left (0), right (1), up (2) or down (3).
uniform float BUILTIN_PROGRESS;
varying vec2 inFirst;
varying vec2 inSecond;

void main() {
  vec2 axis = direction < 2 ? vec2(1.0, 0.0) : vec2(0.0, 1.0);
  vec2 ahead = direction == 0 || direction == 2 ? axis : -axis;
  inFirst = a_texcoord + ahead * BUILTIN_PROGRESS;
  inSecond = inFirst - ahead;
  gl_Position = a_position;
}
