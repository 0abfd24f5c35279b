// The second picture pushes the first out.
precision highp float;

varying vec2 inFirst;
varying vec2 inSecond;
uniform sampler2D RACE_Tex0;
uniform sampler2D RACE_Tex1;

void main() {
  vec2 fromCentre = abs(inFirst - 0.5);
  gl_FragColor = max(fromCentre.x, fromCentre.y) < 0.5 ? texture2D(RACE_Tex0, inFirst) : texture2D(RACE_Tex1, inSecond);
}
