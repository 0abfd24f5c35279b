// The picture turns over like a card, with the second on its back.
precision highp float;

varying vec2 textureCoordinate;
uniform sampler2D from;
uniform sampler2D to;
uniform vec4 background;
uniform float BUILTIN_PROGRESS;

// From the eye to the card, in widths of the card.
const float DISTANCE = 2.0;

void main() {
  bool isFront = BUILTIN_PROGRESS < 0.5;
  float angle = radians(180.0) * (smoothstep(0.0, 1.0, BUILTIN_PROGRESS) - (isFront ? 0.0 : 1.0));
  float away = DISTANCE + 0.5 * abs(sin(angle));

  // Where the ray through this pixel meets the card.
  vec2 ray = textureCoordinate - 0.5;
  float facing = DISTANCE * cos(angle) - ray.x * sin(angle);
  vec2 place = ray * vec2(1.0, cos(angle)) * away / max(facing, 0.0001);
  vec4 card = isFront ? texture2D(from, place + 0.5) : texture2D(to, place + 0.5);
  card.rgb *= 0.6 + 0.4 * cos(angle);
  gl_FragColor = facing > 0.0 && max(abs(place.x), abs(place.y)) < 0.5 ? card : background;
}
