import { FlvTagDecoder } from '@eddycast/flv';
import { EddycastError } from '@eddycast/media';
import { MessageType, type Message } from '../wire/message.js';
import type { RtmpPublishSink } from './types.js';

/** Silence is counted in checks, not read from the clock, so that a stall of our own is not blamed on the client. */
const IDLE_CHECKS = 5;

/** An accepted publish: it feeds the sink, and notices when the media stops. */
export class Publication {
  readonly #sink: RtmpPublishSink;
  readonly #decoder: FlvTagDecoder;
  readonly #timer: NodeJS.Timeout;
  #silentChecks = 0;
  #ended = false;

  constructor(sink: RtmpPublishSink, idleTimeoutMs: number, onIdle: (error: Error) => void) {
    this.#sink = sink;
    this.#decoder = new FlvTagDecoder({
      announce: (kinds) => sink.announce(kinds),
      // A sink may disconnect its publisher in the middle of a tag that holds several frames.
      packet: (packet) => (this.#ended ? undefined : sink.packet(packet)),
    });
    this.#timer = setInterval(() => {
      if (this.#silentChecks++ < IDLE_CHECKS) return;
      onIdle(new EddycastError('RTMP_IDLE', `The publisher sent no audio or video for ${idleTimeoutMs / 1000} s`));
    }, idleTimeoutMs / IDLE_CHECKS);
  }

  media(message: Message): void {
    if (message.type !== MessageType.data && message.data.length > 0) this.#silentChecks = 0;
    this.#decoder.tag(message);
  }

  congestion(): Promise<unknown> | undefined {
    return this.#sink.congestion?.();
  }

  end(error?: Error): void {
    this.#ended = true;
    clearInterval(this.#timer);
    this.#sink.end(error);
  }
}
