import { EddycastError, type DemuxSink, type Packet } from '@eddycast/media';

/** Takes what a {@link FrameGate} lets through. */
export interface FrameSink extends Pick<DemuxSink, 'announce'> {
  sound(packet: Packet): void;
  /** One frame in every rendition, with the same times. */
  pictures(packets: readonly Packet[]): void;
}

/**
 * Joins the outputs of one ffmpeg, which come through their pipes at different moments. A frame passes only once every
 * rendition has it, so a crash leaves them all at the same one. The first output has the sound, and sets the order.
 */
export class FrameGate {
  /** One for each output. */
  readonly inputs: readonly DemuxSink[];
  readonly #sink: FrameSink;
  readonly #queues: Packet[][];
  /** ffmpeg may move an output that has sound, to keep its times above zero. */
  #offsets: number[] | undefined;

  constructor(outputs: number, sink: FrameSink) {
    this.#sink = sink;
    this.#queues = Array.from({ length: outputs }, () => []);
    this.inputs = this.#queues.map((queue, i) => ({
      announce: (kinds) => void (i === 0 && sink.announce(kinds)),
      packet: (packet) => {
        queue.push(packet);
        this.#release();
      },
    }));
  }

  #release(): void {
    const queues = this.#queues;
    for (let first; (first = queues[0]![0]);) {
      if (first.track.kind === 'audio') this.#sink.sound(queues[0]!.shift()!);
      else if (queues.every((queue) => queue.length > 0)) this.#pass(queues.map((queue) => queue.shift()!));
      else return;
    }
  }

  #pass(pictures: Packet[]): void {
    const first = pictures[0]!;
    const offsets = (this.#offsets ??= pictures.map(({ dts }) => dts - first.dts));
    if (pictures.some(({ dts, key }, i) => key !== first.key || Math.abs(dts - first.dts - offsets[i]!) > 1)) {
      throw new EddycastError('FFMPEG_FAILED', 'The renditions have fallen out of step');
    }
    this.#sink.pictures(pictures.map(({ track, data }) => ({ ...first, track, data })));
  }
}
