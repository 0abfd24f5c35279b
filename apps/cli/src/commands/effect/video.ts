import { pipeline } from 'node:stream/promises';
import type { Effect, ParamValues, Pixels, Renderer, Scene } from '@eddycast/gecf/node';
import { EddycastError } from '@eddycast/media';
import { ProgressBar } from '../../progress.js';
import { startEncoder } from './encoder.js';
import { framesAt, ratio, type Input } from './input.js';

export interface VideoJob {
  effect: Effect;
  params: ParamValues;
  inputs: Input[];
  progress?: number;
  duration?: number;
  fit: Scene['fit'];
}

/** What goes into one frame: with no `progress`, a picture that passes untouched. */
interface Shot {
  inputs: Pixels[];
  progress?: number;
}

const DEFAULT_SECONDS = 1;
const DEFAULT_RATE = '30/1';

function refuse(message: string): never {
  throw new EddycastError('INVALID_ARGUMENT', message);
}

/** A filter covers its whole input. A transition joins its inputs, which overlap while it lasts. */
export async function renderVideo(renderer: Renderer, job: VideoJob, path: string): Promise<void> {
  const { effect, params, inputs, fit } = job;
  const [first, second] = inputs as [Input, Input?];
  const rate = (first.video ?? second?.video)?.rate ?? DEFAULT_RATE;
  const fps = ratio(rate);
  if (!second && first.video && job.duration !== undefined)
    refuse('--duration is for transitions and images: a filter covers its whole video');

  const shortest = Math.min(...inputs.map((input) => input.video?.duration ?? Infinity));
  const toFrames = (seconds: number): number => Math.max(1, Math.round(seconds * fps));
  const overlap = toFrames(job.duration ?? Math.min(DEFAULT_SECONDS, shortest));
  const [firstLength, secondLength = overlap] = inputs.map(({ video }) =>
    video ? toFrames(video.duration) : overlap,
  ) as [number, number?];
  if (second && overlap > Math.min(firstLength, secondLength)) {
    refuse(`--duration is ${job.duration} s, but the shorter input lasts ${shortest.toFixed(2)} s`);
  }
  const total = firstLength + secondLength - overlap;
  const [from, to] = inputs.map((input) => framesAt(input, rate, overlap));
  const shots = to ? joined(from!, to, firstLength - overlap, overlap) : filtered(from!, firstLength);

  // 4:2:0 video has even sides.
  const [width, height] = [first.width, first.height].map((side) => side + (side % 2)) as [number, number];
  const join = second && { at: (firstLength - overlap) / fps, overlap: overlap / fps };
  const bar = new ProgressBar(effect.name);
  const started = performance.now();

  async function* rendered(): AsyncGenerator<Uint8Array> {
    let count = 0;
    for await (const { inputs, progress } of shots) {
      const effects = progress === undefined ? [] : [{ effect, params, progress: job.progress ?? progress }];
      const scene = { inputs, effects, time: count / fps, width, height, fit: second ? fit : 'stretch' };
      yield new Uint8Array((await renderer.renderPixels(scene)).data.buffer);
      bar.update(++count / total, `frame ${count}, ${Math.round((count * 1000) / (performance.now() - started))} fps`);
    }
    if (count === 0) refuse(`${first.path} has no frames`);
  }

  const encoder = startEncoder({ path, inputs, width, height, rate, join });
  try {
    await pipeline(rendered(), encoder.stdin).catch(async (error: unknown) => {
      // If the pipe broke, the encoder knows why.
      if (!(error instanceof EddycastError)) await encoder.done;
      throw error;
    });
    await encoder.done;
  } finally {
    bar.clear();
    encoder.stop();
    await Promise.allSettled([encoder.done, from!.return(), to?.return()]);
  }
}

async function* filtered(frames: AsyncIterable<Pixels>, length: number): AsyncGenerator<Shot> {
  let count = 0;
  for await (const frame of frames) yield { inputs: [frame], progress: count++ / Math.max(1, length - 1) };
}

async function* joined(
  from: AsyncGenerator<Pixels, void>,
  to: AsyncGenerator<Pixels, void>,
  lead: number,
  overlap: number,
): AsyncGenerator<Shot> {
  // A clip that is a little shorter than it says holds its last frame.
  const holding = (frames: AsyncGenerator<Pixels, void>): (() => Promise<Pixels>) => {
    let last: Pixels | undefined;
    return async () => (last = (await frames.next()).value ?? last ?? refuse('An input has no frames'));
  };
  const [nextFrom, nextTo] = [holding(from), holding(to)];
  for (let count = 0; count < lead; count++) yield { inputs: [await nextFrom()] };
  for (let count = 0; count < overlap; count++) {
    yield { inputs: await Promise.all([nextFrom(), nextTo()]), progress: count / overlap };
  }
  for await (const frame of to) yield { inputs: [frame] };
}
