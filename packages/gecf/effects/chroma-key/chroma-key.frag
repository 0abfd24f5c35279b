// Makes a green or blue screen transparent, and takes its cast off what remains.
precision highp float;

varying vec2 textureCoordinate;
uniform sampler2D frame;
uniform vec3 key;
uniform float tolerance;
uniform float softness;
uniform float spill;
uniform vec4 background; // What takes the place of the screen. It is transparent unless its alpha is raised.

const vec3 LUMA = vec3(0.2126, 0.7152, 0.0722);

// Cb and Cr of BT.709. Brightness is left out, so shadows on the screen are keyed too.
vec2 chroma(vec3 color) {
  return (color.br - dot(color, LUMA)) / vec2(1.8556, 1.5748);
}

void main() {
  vec4 pixel = texture2D(frame, textureCoordinate);
  float apart = distance(chroma(pixel.rgb), chroma(key));
  float alpha = pixel.a * smoothstep(tolerance, tolerance + softness, apart);
  float tinged = spill * (1.0 - smoothstep(tolerance, tolerance + softness + 0.1, apart));
  vec3 color = mix(pixel.rgb, vec3(dot(pixel.rgb, LUMA)), tinged);

  float behind = background.a * (1.0 - alpha);
  gl_FragColor = vec4((color * alpha + background.rgb * behind) / max(alpha + behind, 0.0001), alpha + behind);
}
