// A soft edge crosses the picture.
precision highp float;

varying vec2 textureCoordinate;
uniform sampler2D from;
uniform sampler2D to;
uniform float angle; // Where the edge heads, in degrees: 0 is right and 90 is down.
uniform float softness;
uniform float BUILTIN_PROGRESS;
uniform float BUILTIN_WIDTH;
uniform float BUILTIN_HEIGHT;

void main() {
  vec2 heading = vec2(cos(radians(angle)), sin(radians(angle))) * vec2(BUILTIN_WIDTH, BUILTIN_HEIGHT);
  float place = dot(textureCoordinate - 0.5, heading) / (abs(heading.x) + abs(heading.y)) + 0.5;
  float shown = 1.0 - smoothstep(0.0, softness, place + softness - BUILTIN_PROGRESS * (1.0 + softness));
  gl_FragColor = mix(texture2D(from, textureCoordinate), texture2D(to, textureCoordinate), shown);
}
