// Lays the glow over the picture with a screen blend, which cannot clip.
precision highp float;

varying vec2 textureCoordinate;
uniform sampler2D frame;
uniform sampler2D glow;
uniform float strength;

void main() {
  vec4 pixel = texture2D(frame, textureCoordinate);
  vec3 light = min(texture2D(glow, textureCoordinate).rgb * strength, 1.0);
  gl_FragColor = vec4(1.0 - (1.0 - pixel.rgb) * (1.0 - light), pixel.a);
}
