import { existsSync, rmSync } from 'node:fs';
import { realpath, rename, rm, writeFile } from 'node:fs/promises';
import { basename, dirname, extname, join } from 'node:path';
import { createRenderer, encodePng, type ParamValues, type Scene } from '@eddycast/gecf/node';
import { EddycastError } from '@eddycast/media';
import { openEffect, printWarnings } from './describe.js';
import { openInput, stillOf } from './input.js';
import { renderVideo } from './video.js';

export interface RenderOptions {
  input: string[];
  out: string;
  param?: string[];
  progress?: number;
  duration?: number;
  time?: number;
  fit: Scene['fit'];
}

function refuse(message: string): never {
  throw new EddycastError('INVALID_ARGUMENT', message);
}

export async function render(source: string, options: RenderOptions): Promise<void> {
  const { out, progress, duration, time, fit } = options;
  const effect = await openEffect(source);
  const params = parseParams(options.param ?? []);
  const needed = effect.kind === 'filter' ? 1 : 2;
  if (options.input.length !== needed) {
    refuse(`${effect.name} is a ${effect.kind}, and takes ${needed} --input, not ${options.input.length}`);
  }
  const isImage = extname(out).toLowerCase() === '.png';
  if (!isImage && /^(\.(jpe?g|webp|bmp|tiff?))?$/i.test(extname(out)))
    refuse(`--out must be a .png or a video, not ${out}`);
  if (isImage && duration !== undefined) refuse('--duration is for videos, and --out is an image');
  if (!isImage && time !== undefined) refuse('--time is for images, and --out is a video');

  const inputs = await Promise.all(options.input.map(openInput));
  const renderer = await createRenderer();
  try {
    await renderer.prepare(effect);
    await writeWhole(out, options.input, async (path) => {
      if (!isImage) return renderVideo(renderer, { effect, params, inputs, progress, duration, fit }, path);
      const pictures = await Promise.all(inputs.map((input) => stillOf(input, time ?? 0)));
      const scene = { inputs: pictures, effects: [{ effect, params }], progress: progress ?? 0.5, time, fit };
      await writeFile(path, await encodePng(await renderer.renderPixels(scene)));
    });
  } finally {
    renderer.dispose();
  }
  printWarnings(effect.warnings);
  console.log(`Wrote ${out}`);
}

function parseParams(settings: string[]): ParamValues {
  return Object.fromEntries(
    settings.map((setting) => {
      const [, name, list = ''] = /^([^=]+)=(.*)$/.exec(setting) ?? [];
      const words = list.split(',').map((word) =>
        word
          .trim()
          .replace(/^true$/, '1')
          .replace(/^false$/, '0'),
      );
      if (!name || words.some((word) => !word || Number.isNaN(Number(word)))) {
        refuse(`--param takes NAME=NUMBER or NAME=NUMBER,NUMBER,..., not "${setting}"`);
      }
      return [name.trim(), words.map(Number)];
    }),
  );
}

/** Writes beside `out` and then renames, so that a failure or Ctrl-C leaves what was there before. */
async function writeWhole(out: string, inputs: string[], write: (path: string) => Promise<void>): Promise<void> {
  if (!existsSync(dirname(out))) refuse(`There is no folder ${dirname(out)} to write ${basename(out)} in`);
  const sources = await Promise.all(inputs.map((path) => realpath(path)));
  if (existsSync(out) && sources.includes(await realpath(out))) refuse(`--out would overwrite the input ${out}`);

  const partial = join(dirname(out), `.partial-${process.pid}${extname(out)}`);
  const interrupted = (signal: NodeJS.Signals): void => {
    rmSync(partial, { force: true });
    process.kill(process.pid, signal);
  };
  process.once('SIGINT', interrupted).once('SIGTERM', interrupted);
  try {
    await write(partial);
    await rename(partial, out);
  } finally {
    process.off('SIGINT', interrupted).off('SIGTERM', interrupted);
    await rm(partial, { force: true });
  }
}
