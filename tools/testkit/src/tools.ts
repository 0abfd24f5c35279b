import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';

function findProgram(...names: string[]): string | undefined {
  const folders = (process.env.PATH ?? '').split(delimiter);
  const path = names.flatMap((name) => folders.map((folder) => join(folder, name))).find((file) => existsSync(file));
  if (!path && process.env.CI === 'true') throw new Error(`${names[0]} is missing, and CI may not skip its tests`);
  return path;
}

/** For `describe.skipIf(!hasFfmpeg)`. */
export const hasFfmpeg: boolean = findProgram('ffmpeg') !== undefined;

export const chromiumPath: string | undefined =
  process.env.EDDYCAST_CHROMIUM ?? findProgram('chromium', 'chromium-browser', 'google-chrome');

export const hasChromium: boolean = chromiumPath !== undefined;

export const hasCorpus: boolean = Boolean(process.env.EDDYCAST_CORPUS);

/** A file of the public test corpus, such as `corpusPath('media/srs/bbb.flv')`. */
export function corpusPath(relative: string): string {
  return join(process.env.EDDYCAST_CORPUS ?? '', relative);
}
