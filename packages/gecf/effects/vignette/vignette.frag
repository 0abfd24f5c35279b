// Darkens the corners.
precision highp float;

varying vec2 textureCoordinate;
uniform sampler2D frame;
uniform float strength;
uniform float radius; // Where the darkening starts, from the centre (0) to the corners (1).

void main() {
  vec4 pixel = texture2D(frame, textureCoordinate);
  float fromCentre = length(textureCoordinate - 0.5) * sqrt(2.0);
  gl_FragColor = vec4(pixel.rgb * (1.0 - strength * smoothstep(radius, 1.0, fromCentre)), pixel.a);
}
