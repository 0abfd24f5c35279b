import type { Readable } from 'node:stream';
import { setTimeout as delay } from 'node:timers/promises';
import { EddycastError, type DemuxSink } from '@eddycast/media';
import { TsDemuxer } from '@eddycast/mpegts';
import type { Clock } from '../../core/plugin.js';
import type { Attempt } from './derivation.js';
import { Intake, type Survey } from './intake.js';
import { pump } from './pump.js';

/** What ffmpeg is to do with a source, which is its input 0. */
export interface Plan {
  /** Arguments for all outputs, such as `-filter_complex`. */
  readonly args?: readonly string[];
  readonly outputs: readonly { readonly args: readonly string[]; readonly sink: DemuxSink }[];
  /** ffmpeg's working folder, so that filters can name files with no escaping. */
  readonly cwd?: string;
}

export interface EncodeOptions {
  readonly clock: Clock;
  /** How much of the source to measure before planning. The default is 1. */
  readonly surveySeconds?: number;
  plan(survey: Survey): Plan | Promise<Plan>;
}

/** With lengths on video PES packets, a picture is known to be whole before the next one comes. */
const CONTAINER = '-f mpegts -omit_video_pes_length 0 -pes_payload_size 0 -muxdelay 0 -max_interleave_delta 500000';
/** How long ffmpeg may take over what it still holds when the source ends. */
const FLUSH_MS = 60_000;

/** Passes a source through one ffmpeg. Resolves when the source has ended or changed its tracks, and all is out. */
export async function encode(attempt: Attempt, options: EncodeOptions): Promise<void> {
  const { source, ffmpeg, logger } = attempt;
  const done = new AbortController();
  const signal = AbortSignal.any([attempt.signal, done.signal]);
  const intake = new Intake(source);
  try {
    const survey = await intake.survey(options.surveySeconds ?? 1, options.clock, signal);
    if (!survey) return;
    const { args = [], outputs, cwd } = await options.plan(survey);
    // ffmpeg must settle for what has been surveyed, or it would wait for seconds more.
    const analysis = String(Math.max(1, Math.round((survey.seconds - 0.2) * 1e6)));
    const child = ffmpeg.start(
      [
        ...['-f', 'mpegts', '-analyzeduration', analysis, '-fpsprobesize', '0', '-i', 'pipe:0', ...args],
        ...outputs.flatMap((output, i) => [...output.args, ...CONTAINER.split(' '), `pipe:${3 + i}`]),
      ],
      { signal, cwd, extraPipes: outputs.length },
    );
    const onSkip = (): void => logger.warn('A transcoder is behind, and skips pictures. The machine may be too slow');
    let fed = false;
    const feeding = async (): Promise<never> => {
      await pump(intake, survey.tracks, child.stdin, { signal, onSkip });
      fed = true;
      await delay(FLUSH_MS, undefined, { signal });
      throw new EddycastError('FFMPEG_FAILED', 'ffmpeg did not finish after the end of the stream');
    };
    const reading = outputs.map(({ sink }, i) => read(child.pipes[i]!, sink, child.exited, signal));
    await Promise.race([Promise.all([child.exited, ...reading]), feeding()]);
    if (!fed) throw new EddycastError('FFMPEG_FAILED', 'ffmpeg ended before the stream did');
  } finally {
    intake.close();
    done.abort();
  }
}

async function read(pipe: Readable, sink: DemuxSink, exited: Promise<void>, signal: AbortSignal): Promise<void> {
  const demuxer = new TsDemuxer(sink);
  for await (const chunk of pipe) if (!signal.aborted) demuxer.push(chunk as Buffer);
  // A crash leaves half a picture behind.
  await exited;
  demuxer.flush();
}
