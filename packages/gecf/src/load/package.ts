import type { EncodedImage } from '../effect.js';
import { fail, show } from '../errors.js';
import { LIMITS } from '../limits.js';
import { failTooLarge, pathInside, type Files } from './files.js';
import { imageHeader } from './image.js';
import { decodeText } from './text.js';

/** A package while it is being loaded. Every read passes here, so the limits hold for all formats and sources. */
export class Package {
  readonly name: string;
  readonly warnings = new Set<string>();
  readonly #files: Files;
  readonly #contents = new Map<string, Uint8Array | undefined>();
  readonly #images = new Map<Uint8Array, EncodedImage>();
  #bytesLeft: number = LIMITS.packageBytes;
  #pixelsLeft: number = LIMITS.imagePixels;

  constructor(files: Files) {
    this.name = files.name;
    this.#files = files;
  }

  async has(path: string): Promise<boolean> {
    if (!this.#contents.has(path)) {
      const bytes = await this.#files.read(path, this.#bytesLeft);
      if ((this.#bytesLeft -= bytes?.length ?? 0) < 0) failTooLarge(path);
      this.#contents.set(path, bytes);
    }
    return this.#contents.get(path) !== undefined;
  }

  /** `where` is the field that names the file. */
  async bytes(written: string, where: string): Promise<Uint8Array> {
    const path = pathInside(written) ?? fail('INVALID_EFFECT', `${where}: ${show(written)} leaves the package`);
    if (!(await this.has(path))) fail('INVALID_EFFECT', `${where}: the package has no file ${show(written)}`);
    return this.#contents.get(path)!;
  }

  async text(path: string, where = this.name): Promise<string> {
    return decodeText(await this.bytes(path, where), (encoding) => {
      this.warnings.add(`${path} is neither UTF-8 nor UTF-16, and was read as ${encoding}`);
    });
  }

  async image(file: string, where = this.name): Promise<EncodedImage> {
    const bytes = await this.bytes(file, where);
    if (this.#images.has(bytes)) return this.#images.get(bytes)!;
    const header = imageHeader(bytes);
    if (!header?.width || !header.height) fail('INVALID_EFFECT', `${where}: ${file} is not a PNG or JPEG image`);
    const { width, height } = header;
    if (Math.max(width, height) > LIMITS.imageSide) {
      fail('EFFECT_TOO_LARGE', `${where}: ${file} is ${width}x${height}, and the limit is ${LIMITS.imageSide} a side`);
    }
    if ((this.#pixelsLeft -= width * height) < 0) {
      fail(
        'EFFECT_TOO_LARGE',
        `${where}: with ${file}, the images pass the limit of ${LIMITS.imagePixels} pixels in all`,
      );
    }
    this.#images.set(bytes, { ...header, file, bytes });
    return this.#images.get(bytes)!;
  }
}
