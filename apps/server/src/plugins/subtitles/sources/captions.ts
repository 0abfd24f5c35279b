import { errorMessage, hasCaptions, type Packet } from '@eddycast/media';
import type { SubtitleSource } from '../source.js';
import { openCaptionStream, pushCaptions } from './cea.js';

/** No codec reorders more pictures than this. */
const MAX_WAITING = 32;

/** Follows what a television would show of one channel of captions. */
class CaptionReader {
  readonly #stream = openCaptionStream();
  readonly #onChange: (time: number, text: string) => void;
  /** Pictures come in decoding order, and captions are read in the order of showing. */
  readonly #waiting: Packet[] = [];
  #channel: string | undefined;
  #text = '';

  constructor(channel: string | undefined, onChange: (time: number, text: string) => void) {
    this.#channel = channel;
    this.#onChange = onChange;
  }

  packet(packet: Packet): void {
    if (packet.track.kind !== 'video') return;
    const waiting = this.#waiting;
    if (hasCaptions(packet)) waiting.splice(waiting.findLastIndex(({ pts }) => pts <= packet.pts) + 1, 0, packet);
    while (waiting[0] && (waiting[0].pts <= packet.dts || waiting.length > MAX_WAITING)) this.#read(waiting.shift()!);
  }

  #read(packet: Packet): void {
    // mux.js drops data whose DTS goes back.
    pushCaptions(this.#stream, { ...packet, dts: packet.pts });
    this.#stream.flush();
    // It also leaves a CEA-708 packet unread until the next begins. The first byte has the size (CEA-708 5).
    const cea708 = this.#stream.cc708Stream_;
    const data = cea708.current708Packet?.data ?? [];
    if (data.length > 0 && data.length >= 2 * (data[0]! & 0x3f || 64)) {
      cea708.new708Packet();
      cea708.current708Packet = null;
    }
    if (!this.#channel && this.#shown('CC1')) this.#channel = 'CC1';
    const text = this.#shown(this.#channel ?? 'SERVICE1');
    if (text !== this.#text) this.#onChange(packet.pts, (this.#text = text));
  }

  #shown(channel: string): string {
    const number = Number(channel.replace(/^\D+/, ''));
    const { ccStreams_: cea608, cc708Stream_: cea708 } = this.#stream;
    const rows = channel.startsWith('CC')
      ? cea608[number - 1]!.displayed_.map(({ text }) => text.replace(/<\/?[iu]>/g, ''))
      : (cea708.services[number]?.windows.map((window) => (window.visible ? window.getText() : '')) ?? []);
    return rows.filter((row) => row.trim()).join('\n');
  }
}

/** The CEA-608 or CEA-708 captions that the stream carries. */
export const captionSource: SubtitleSource = {
  run: (job) =>
    new Promise((resolve, reject) => {
      const reader = new CaptionReader(job.captionChannel, (start, text) => job.show({ start, text }));
      const end = (cause?: unknown): void =>
        cause ? reject(new Error(`The captions cannot be read: ${errorMessage(cause)}`, { cause })) : resolve();
      const leave = job.source.feed.subscribe({ tracks() {}, packet: (packet) => reader.packet(packet), end });
      job.signal.addEventListener('abort', () => (leave(), resolve()));
    }),
};
