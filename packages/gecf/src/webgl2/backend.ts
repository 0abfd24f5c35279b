import { fail } from '../errors.js';
import type { Program } from '../glsl/link.js';
import type { Backend, Canvas, Texture } from '../render/backend.js';
import { Staging, type Size, type Source } from '../render/source.js';
import { compileProgram, type GlProgram } from './program.js';
import { upload } from './upload.js';

interface GlTexture extends Texture {
  readonly handle: WebGLTexture;
  readonly framebuffer: WebGLFramebuffer;
}

export class WebGl2Backend implements Backend {
  readonly name = 'webgl2';
  readonly holdsCanvas = true;
  readonly canvasIsUpsideDown = true;
  readonly canvas: Canvas;
  readonly maxSide: number;
  readonly #gl: WebGL2RenderingContext;
  readonly #giveUpContext: () => void;
  readonly #staging = new Staging();
  /** A context that is lost and restored looks alive, but has none of its objects. */
  #wasLost = false;
  readonly #onLost = (): void => void (this.#wasLost = true);

  constructor(gl: WebGL2RenderingContext, giveUpContext: () => void) {
    this.#gl = gl;
    this.#giveUpContext = giveUpContext;
    this.canvas = gl.canvas;
    this.maxSide = gl.getParameter(gl.MAX_TEXTURE_SIZE) as number;
    this.canvas.addEventListener('webglcontextlost', this.#onLost);
    gl.disable(gl.DITHER);
  }

  get lost(): boolean {
    return this.#wasLost || this.#gl.isContextLost();
  }

  compile(program: Program): Promise<GlProgram> {
    return compileProgram(this.#gl, program);
  }

  createTexture({ width, height }: Size): GlTexture {
    const gl = this.#gl;
    const handle = gl.createTexture();
    gl.bindTexture(gl.TEXTURE_2D, handle);
    gl.texImage2D(gl.TEXTURE_2D, 0, gl.RGBA, width, height, 0, gl.RGBA, gl.UNSIGNED_BYTE, null);
    gl.texParameteri(gl.TEXTURE_2D, gl.TEXTURE_MIN_FILTER, gl.LINEAR);
    gl.texParameteri(gl.TEXTURE_2D, gl.TEXTURE_WRAP_S, gl.CLAMP_TO_EDGE);
    gl.texParameteri(gl.TEXTURE_2D, gl.TEXTURE_WRAP_T, gl.CLAMP_TO_EDGE);
    const framebuffer = gl.createFramebuffer();
    gl.bindFramebuffer(gl.FRAMEBUFFER, framebuffer);
    gl.framebufferTexture2D(gl.FRAMEBUFFER, gl.COLOR_ATTACHMENT0, gl.TEXTURE_2D, handle, 0);
    const destroy = (): void => {
      gl.deleteFramebuffer(framebuffer);
      gl.deleteTexture(handle);
    };
    return { handle, framebuffer, width, height, destroy };
  }

  upload(texture: GlTexture, source: Source, isStraight = false): void {
    this.#gl.bindTexture(this.#gl.TEXTURE_2D, texture.handle);
    upload(this.#gl, texture, source, isStraight, this.#staging);
  }

  draw(program: GlProgram, uniforms: Int32Array, textures: readonly GlTexture[], target?: GlTexture): void {
    const gl = this.#gl;
    gl.bindFramebuffer(gl.FRAMEBUFFER, target?.framebuffer ?? null);
    gl.viewport(0, 0, target?.width ?? gl.drawingBufferWidth, target?.height ?? gl.drawingBufferHeight);
    gl.clear(gl.COLOR_BUFFER_BIT);
    gl.useProgram(program.handle);
    gl.uniform4iv(program.uniforms, uniforms);
    for (const [unit, texture] of textures.entries()) {
      gl.activeTexture(gl.TEXTURE0 + unit);
      gl.bindTexture(gl.TEXTURE_2D, texture.handle);
    }
    gl.drawArrays(gl.TRIANGLE_STRIP, 0, 4);
  }

  read(texture: GlTexture): Promise<Uint8ClampedArray<ArrayBuffer>> {
    const gl = this.#gl;
    const data = new Uint8ClampedArray(texture.width * texture.height * 4);
    gl.bindFramebuffer(gl.FRAMEBUFFER, texture.framebuffer);
    gl.readPixels(0, 0, texture.width, texture.height, gl.RGBA, gl.UNSIGNED_BYTE, data);
    const error = gl.getError();
    if (error !== gl.NO_ERROR) fail('GPU_ERROR', `WebGL2 failed with error 0x${error.toString(16)}`);
    return Promise.resolve(data);
  }

  destroy(): void {
    this.canvas.removeEventListener('webglcontextlost', this.#onLost);
    // The program in use outlives its deletion.
    this.#gl.useProgram(null);
    // Deleting the objects of a context that has since been restored leaves an error behind.
    this.#gl.getError();
    this.#giveUpContext();
  }
}
