// @ts-expect-error The package has no types.
import untyped from 'gl-transition';

/** An entry of the gl-transitions index. */
export interface Transition {
  name: string;
  glsl: string;
}

interface Texture {
  shape: number[];
  bind(unit: number): number;
}

type Create = (
  gl: WebGLRenderingContext,
  transition: Transition,
) => { draw(progress: number, ...textures: Texture[]): void };

export interface Peer {
  gl: WebGLRenderingContext;
  draw(progress: number): void;
}

/** The gl-transition package, on a context with the same cheap settings as ours. */
export function createPeer(
  transition: Transition,
  inputs: (ImageData | VideoFrame)[],
  width: number,
  height: number,
): Peer {
  const gl = new OffscreenCanvas(width, height).getContext('webgl', { antialias: false, depth: false })!;

  gl.bindBuffer(gl.ARRAY_BUFFER, gl.createBuffer());
  gl.bufferData(gl.ARRAY_BUFFER, Float32Array.of(-1, -1, 3, -1, -1, 3), gl.STATIC_DRAW);
  const textures = [0, 1].map((): Texture => {
    const handle = gl.createTexture();
    gl.bindTexture(gl.TEXTURE_2D, handle);
    gl.texImage2D(gl.TEXTURE_2D, 0, gl.RGBA, width, height, 0, gl.RGBA, gl.UNSIGNED_BYTE, null);
    gl.texParameteri(gl.TEXTURE_2D, gl.TEXTURE_MIN_FILTER, gl.LINEAR);
    for (const wrap of [gl.TEXTURE_WRAP_S, gl.TEXTURE_WRAP_T]) gl.texParameteri(gl.TEXTURE_2D, wrap, gl.CLAMP_TO_EDGE);
    const bind = (unit: number): number => {
      gl.activeTexture(gl.TEXTURE0 + unit);
      gl.bindTexture(gl.TEXTURE_2D, handle);
      return unit;
    };
    return { shape: [width, height], bind };
  });
  const drawer = (untyped as { default: Create }).default(gl, transition);

  // It wants the bottom row first. Pixels are turned over once, here, so that its uploads cost what ours do.
  const rows = (data: Uint8ClampedArray): Uint8ClampedArray =>
    data.map((_, at) => data[(height - 1 - Math.floor(at / width / 4)) * width * 4 + (at % (width * 4))]!);
  const uploads = inputs.map((input) => (input instanceof VideoFrame ? input : rows(input.data)));
  gl.pixelStorei(gl.UNPACK_FLIP_Y_WEBGL, inputs[0] instanceof VideoFrame);

  return {
    gl,
    draw(progress) {
      for (const [unit, input] of uploads.entries()) {
        textures[unit]!.bind(unit);
        // The package leaves uploads to its user. Video takes the call that gives it the same colours as ours.
        if (input instanceof VideoFrame) gl.texImage2D(gl.TEXTURE_2D, 0, gl.RGBA, gl.RGBA, gl.UNSIGNED_BYTE, input);
        else gl.texSubImage2D(gl.TEXTURE_2D, 0, 0, 0, width, height, gl.RGBA, gl.UNSIGNED_BYTE, input);
      }
      drawer.draw(progress, ...textures);
    },
  };
}
