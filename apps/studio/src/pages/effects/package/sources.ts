// The files of a package that can be edited, and where in them an error is.
import type { Files } from '../../../effects/saved.js';

const SHADER = /\.(frag|vert|glsl|fsh|vsh|fs|vs|shader)$/i;
const ORDER = [/\.(frag|glsl|fsh|fs)$/i, SHADER, /(^|\/)config\.json$/];

/** Fragment shaders come first, since that is where most effects are. */
export function sourcePaths(files: Files): string[] {
  return [...new Set(ORDER.flatMap((pattern) => Object.keys(files).filter((path) => pattern.test(path))))];
}

export const fileName = (path: string): string => path.slice(path.lastIndexOf('/') + 1);

/** Reads the encodings that the loader does. */
export function textOf(data: string | Uint8Array): string {
  if (typeof data === 'string') return data;
  const isBigEndian = data[0] === 0 || (data[0] === 0xfe && data[1] === 0xff);
  const isWide = isBigEndian || data[1] === 0 || (data[0] === 0xff && data[1] === 0xfe);
  if (isWide) return new TextDecoder(isBigEndian ? 'utf-16be' : 'utf-16le').decode(data);
  const readings = ['utf-8', 'gb18030'].map((encoding) => new TextDecoder(encoding).decode(data));
  return readings.find((text) => !text.includes('\uFFFD')) ?? new TextDecoder('windows-1252').decode(data);
}

/** Reads a message such as `tint.frag (node 0, fragmentPath), line 6: …`. A shader inside config.json has no place. */
export function placeOf(message: string, paths: readonly string[]): { path: string; line: number } | undefined {
  const [, file, line] = /^(?:\.\/)?(.+?)(?: \(node .*\))?, line (\d+)\b/.exec(message) ?? [];
  const path = paths.find((each) => file !== undefined && `/${each}`.endsWith(`/${file}`));
  return path === undefined ? undefined : { path, line: Number(line) };
}
