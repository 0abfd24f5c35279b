// A hand sweeps once round from twelve.
precision highp float;

varying vec2 textureCoordinate;
uniform sampler2D from;
uniform sampler2D to;
uniform float softness;
uniform float BUILTIN_PROGRESS;
uniform float BUILTIN_WIDTH;
uniform float BUILTIN_HEIGHT;

void main() {
  vec2 offset = (textureCoordinate - 0.5) * vec2(BUILTIN_WIDTH, BUILTIN_HEIGHT);
  // The nudge keeps the middle column of an odd width on one side of twelve, where the angle jumps.
  float place = 0.5 + atan(-offset.x - 0.01, offset.y) / radians(360.0);
  float shown = 1.0 - smoothstep(0.0, softness, place + softness - BUILTIN_PROGRESS * (1.0 + softness));
  gl_FragColor = mix(texture2D(from, textureCoordinate), texture2D(to, textureCoordinate), shown);
}
