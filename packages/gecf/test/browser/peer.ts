// Runs in the page: a transition as the gl-transition package draws it, from the untouched shader on WebGL 1.
import glTransition from 'gl-transition';
import { A, B, paint, pixel } from '../pictures.js';

const gl = new OffscreenCanvas(1, 1).getContext('webgl', { antialias: false, premultipliedAlpha: false });
gl.bindBuffer(gl.ARRAY_BUFFER, gl.createBuffer());
gl.bufferData(gl.ARRAY_BUFFER, Float32Array.of(-1, -1, 3, -1, -1, 3), gl.STATIC_DRAW);
gl.pixelStorei(gl.UNPACK_FLIP_Y_WEBGL, true);

function texture({ data, width, height }) {
  const handle = gl.createTexture();
  gl.bindTexture(gl.TEXTURE_2D, handle);
  gl.texImage2D(gl.TEXTURE_2D, 0, gl.RGBA, gl.RGBA, gl.UNSIGNED_BYTE, new ImageData(data, width, height));
  gl.texParameteri(gl.TEXTURE_2D, gl.TEXTURE_MIN_FILTER, gl.LINEAR);
  for (const wrap of [gl.TEXTURE_WRAP_S, gl.TEXTURE_WRAP_T]) gl.texParameteri(gl.TEXTURE_2D, wrap, gl.CLAMP_TO_EDGE);
  const bind = (unit) => (gl.activeTexture(gl.TEXTURE0 + unit), gl.bindTexture(gl.TEXTURE_2D, handle), unit);
  return { shape: [width, height], bind };
}
const [from, to] = [texture(A), texture(B)];

globalThis.drawWithPeer = (transition, progress, { width, height }) => {
  Object.assign(gl.canvas, { width, height });
  gl.viewport(0, 0, width, height);
  const peer = (glTransition.default ?? glTransition)(gl, transition, { resizeMode: 'stretch' });
  gl.clear(gl.COLOR_BUFFER_BIT);
  peer.draw(progress, from, to, width, height, { luma: from, displacementMap: from });
  const data = new Uint8Array(width * height * 4);
  gl.readPixels(0, 0, width, height, gl.RGBA, gl.UNSIGNED_BYTE, data);
  peer.dispose();
  return paint((x, y) => pixel({ data, width, height }, x, height - 1 - y), width, height);
};
