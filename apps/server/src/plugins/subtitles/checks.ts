import { errorMessage } from '@eddycast/media';
import { ApiError } from '@eddycast/openapi';
import type { NativeFfmpeg } from '@eddycast/transcode';
import type { ServerContext } from '../../core/plugin.js';
import { requireFfmpeg } from '../derived/derivation.js';
import { subtitleSourcesOf, type SubtitleSource } from './source.js';
import { requestOf, sourceNameOf, type SubtitleTemplate } from './template.js';

/** `problem` goes on from the parameter's name. */
export const invalid = (parameter: string, problem: string): ApiError =>
  new ApiError('InvalidParameter', `${parameter} ${problem}.`, { parameter });

export const missing = (parameter: string): ApiError =>
  new ApiError('MissingParameter', `${parameter} is mandatory for this action.`, { parameter });

/** A template's source of text. Throws unless that can do what the template asks. */
export async function checkedSource(server: ServerContext, template: SubtitleTemplate): Promise<SubtitleSource> {
  const sources = subtitleSourcesOf(server);
  const name = sourceNameOf(template);
  const source = sources.get(name);
  if (!source) throw invalid('TextSource', `must be one of ${[...sources.keys()].join(', ')}`);
  const request = requestOf(server, template);
  await source.check?.(request);
  if (request.translateTo && !source.translates?.(request.translateTo)) {
    throw invalid('DstLanguage', `cannot be ${request.translateTo}: the source "${name}" does not translate into it`);
  }
  return source;
}

const ableToDraw = new WeakSet<NativeFfmpeg>();

/** Refuses unless ffmpeg can encode, and has a font to draw with. */
export async function requireLettering(server: ServerContext): Promise<void> {
  const ffmpeg = await requireFfmpeg(server, ['libx264', 'aac', 'drawtext']);
  if (ableToDraw.has(ffmpeg)) return;
  try {
    await ffmpeg.start(['-f', 'lavfi', '-i', 'color=s=16x16:d=0.04,drawtext=text=a', '-f', 'null', '-']).exited;
  } catch (error) {
    const remedy = 'Install a font, such as fonts-dejavu-core';
    throw new ApiError('FfmpegUnavailable', `ffmpeg cannot draw text (${errorMessage(error)}). ${remedy}.`);
  }
  ableToDraw.add(ffmpeg);
}
