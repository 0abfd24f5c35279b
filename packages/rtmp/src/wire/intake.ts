import { FlvTagDecoder } from '@eddycast/flv';
import { EddycastError, type DemuxSink } from '@eddycast/media';
import { MessageType, type Message } from './message.js';

/** Silence is counted in checks, not read from the clock, so that a stall of our own is not blamed on the peer. */
const IDLE_CHECKS = 5;

/** The media that a peer sends: it feeds a sink, and notices when the media stops. */
export class Intake {
  readonly #decoder: FlvTagDecoder;
  readonly #timer: NodeJS.Timeout;
  #silentChecks = 0;
  #excuses = 0;
  #closed = false;

  /** `peer` is how the error names it. */
  constructor(sink: DemuxSink, peer: string, idleTimeoutMs: number, onIdle: (error: Error) => void) {
    this.#decoder = new FlvTagDecoder({
      announce: (kinds) => sink.announce(kinds),
      // A sink may disconnect its source in the middle of a tag that holds several frames.
      packet: (packet) => (this.#closed ? undefined : sink.packet(packet)),
    });
    this.#timer = setInterval(() => {
      if (this.#excuses > 0 || this.#silentChecks++ < IDLE_CHECKS) return;
      onIdle(new EddycastError('RTMP_IDLE', `${peer} sent no audio or video for ${idleTimeoutMs / 1000} s`));
    }, idleTimeoutMs / IDLE_CHECKS);
  }

  media(message: Message): void {
    if (message.type !== MessageType.data && message.data.length > 0) this.#silentChecks = 0;
    this.#decoder.tag(message);
  }

  /** Silence does not count while we ourselves are not reading. */
  excuse(pause: Promise<void>): void {
    this.#excuses++;
    void pause.then(() => this.#excuses--);
  }

  close(): void {
    this.#closed = true;
    clearInterval(this.#timer);
  }
}
