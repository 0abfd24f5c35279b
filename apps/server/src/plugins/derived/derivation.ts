import { ApiError } from '@eddycast/openapi';
import { findFfmpeg, type NativeFfmpeg } from '@eddycast/transcode';
import type { Logger } from 'pino';
import type { Publication } from '../../core/live/publication.js';
import type { ServerContext } from '../../core/plugin.js';

/** What one attempt at a derivation works with. */
export interface Attempt {
  readonly source: Publication;
  readonly ffmpeg: NativeFfmpeg;
  readonly logger: Logger;
  /** Aborted when the attempt must stop at once. */
  readonly signal: AbortSignal;
  /** Gives the stream `<source>_<suffix>`: that of an earlier attempt if it is still on the air, or else a new one. */
  open(suffix: string): Promise<Publication>;
  /** Whether one of its streams has parts or connected viewers, for whom delay matters more than CPU. */
  isUrgent(): boolean;
}

/** One ffmpeg's worth of work on a source, which gives streams named `<source>_<suffix>`. */
export interface Derivation {
  /** The name of its template. */
  readonly name: string;
  /** Every suffix that it answers to. The default is its name alone. */
  readonly suffixes?: readonly string[];
  /** The stored rule that it follows. When that is another object, the work starts again. */
  readonly rule: object;
  /** If it starts at the first viewer: for how long it runs on with none. */
  readonly lazyMs?: number;
  /** Works until the source ends. It is called again if it returns sooner, and after a pause if it throws. */
  run(attempt: Attempt): Promise<void>;
}

/** A kind of rule that derives streams. */
export interface Deriver {
  /** For messages, such as `transcoding template`. */
  readonly label: string;
  /** What applies to an app's streams, its rules for `*` included. For the app `*`, what applies to any app. */
  list(domain: string, app: string): Derivation[];
}

const registries = new WeakMap<ServerContext, Deriver[]>();

/** A server's derivers. A plugin adds its own during `setup`. */
export function deriversOf(server: ServerContext): Deriver[] {
  if (!registries.has(server)) registries.set(server, []);
  return registries.get(server)!;
}

export const suffixesOf = ({ name, suffixes = [name] }: Derivation): readonly string[] => suffixes;

/** For the actions that add a rule: refuses a sub-domain, and a suffix that a rule of another kind has. */
export function checkVacant(server: ServerContext, own: Deriver, domain: string, app: string, suffix: string): void {
  const { parent, name } = server.domains.require(domain, 'streaming');
  if (parent) throw new ApiError('IllegalOperation', `${name} is a sub-domain, and has the streams of ${parent}.`);
  const holder = deriversOf(server).find(
    (deriver) => deriver !== own && deriver.list(name, app).some((other) => suffixesOf(other).includes(suffix)),
  );
  if (holder) throw new ApiError('ConfigAlreadyExists', `A ${holder.label} has the name ${suffix} already.`);
}

/** For the actions that add a rule: refuses unless there is an ffmpeg with these encoders and filters. */
export async function requireFfmpeg({ settings }: ServerContext, needs: readonly string[]): Promise<NativeFfmpeg> {
  const ffmpeg = await findFfmpeg(settings.ffmpeg);
  if (!ffmpeg) {
    const remedy = 'Install it, or name it with --ffmpeg. eddycast doctor says how';
    throw new ApiError('FfmpegUnavailable', `Live transcoding needs ffmpeg, and this server has none. ${remedy}.`);
  }
  const missing = needs.filter((name) => !ffmpeg.encoders.has(name) && !ffmpeg.filters.has(name));
  if (missing.length > 0)
    throw new ApiError('FfmpegUnavailable', `This server's ffmpeg has no ${missing.join(' or ')}.`);
  return ffmpeg;
}
