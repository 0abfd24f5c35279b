const MIB = 1024 * 1024;

/** The most that a package may hold. */
export const LIMITS = {
  nodes: 64,
  texturesPerNode: 16,
  /** Numbers in the params of one node. */
  numbersPerNode: 800,
  varyings: 15,
  /** Pixels along either side of an image. */
  imageSide: 4096,
  /** Pixels in all the images of a package. */
  imagePixels: 64 * MIB,
  /** Bytes of all files, unzipped. */
  packageBytes: 64 * MIB,
  zipEntries: 1024,
  shaderCharacters: 256 * 1024,
  cubeSide: 65,
} as const;
