// Deeper contrast and colour. color.png is a 256x1 curve for each channel: an S, with cool shadows and warm
// highlights.
precision highp float;

varying vec2 textureCoordinate;
uniform sampler2D inputImageTexture;
uniform sampler2D inputImageTexture2;
uniform float intensity;

const vec3 LUMA = vec3(0.2126, 0.7152, 0.0722);

void main() {
  vec4 pixel = texture2D(inputImageTexture, textureCoordinate);
  vec3 place = (pixel.rgb * 255.0 + 0.5) / 256.0;
  vec3 curved = vec3(
    texture2D(inputImageTexture2, vec2(place.r, 0.5)).r,
    texture2D(inputImageTexture2, vec2(place.g, 0.5)).g,
    texture2D(inputImageTexture2, vec2(place.b, 0.5)).b);
  vec3 vivid = clamp(mix(vec3(dot(curved, LUMA)), curved, 1.25), 0.0, 1.0);
  gl_FragColor = vec4(mix(pixel.rgb, vivid, intensity), pixel.a);
}
