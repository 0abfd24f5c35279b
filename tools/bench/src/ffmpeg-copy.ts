import { devNull } from 'node:os';
import { ffmpeg } from '@eddycast/testkit';
import { median } from './measure.js';

/** Times `ffmpeg -c copy` to the null device, by its own count of CPU time, which starts once the input is open. */
export class FfmpegCopy {
  readonly #args: string[];
  readonly #times: number[] = [];

  constructor(input: string, outputOptions: string[]) {
    this.#args = ['-v', 'info', '-nostats', '-benchmark', '-i', input, '-c', 'copy', ...outputOptions];
  }

  /** One round, to be run among those of a `race`. What a copy of one frame costs is subtracted as start-up. */
  readonly run = async (): Promise<void> => {
    this.#times.push((await this.#time()) - (await this.#time('-frames', '1')));
  };

  /** The median of the rounds. */
  get milliseconds(): number {
    return median(this.#times);
  }

  async #time(...limit: string[]): Promise<number> {
    const { stderr } = await ffmpeg(...this.#args, ...limit, devNull);
    const [, user, system] = /bench: utime=([\d.]+)s stime=([\d.]+)s/.exec(stderr.toString()) ?? [];
    if (!user) throw new Error('ffmpeg did not report its CPU time');
    return (Number(user) + Number(system)) * 1000;
  }
}
