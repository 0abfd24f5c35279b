import { hasCaptions, type SegmentMedia } from '@eddycast/media';
import { openCaptionStream, pushCaptions, type Cue } from '@eddycast/server/internal';

/** Decodes the CEA-608 and CEA-708 captions in a video's SEI. Their text may hold `<i>` and `<u>` tags. */
export class CaptionDecoder {
  readonly #stream = openCaptionStream();
  readonly #channels = new Map<string, Cue[]>();

  constructor() {
    this.#stream.on('data', ({ startPts: start, endPts: end, stream, text, content = [] }) => {
      if (end <= start) return;
      // The names that HLS gives the channels (RFC 8216 4.3.4.1).
      const name = stream.replace('cc708_', 'SERVICE');
      if (!this.#channels.has(name)) this.#channels.set(name, []);
      this.#channels.get(name)!.push({ start, end, text: text ?? content.map((row) => row.text).join('\n') });
    });
  }

  /** @param shift What to add to the segment's times. */
  segment({ parts }: SegmentMedia, shift: number): void {
    for (const packet of parts.flatMap((part) => part.packets).filter(hasCaptions)) {
      pushCaptions(this.#stream, { ...packet, pts: packet.pts + shift });
    }
    // mux.js puts the data in presentation order here, so it must have whole GOPs.
    this.#stream.flush();
  }

  /** The cues of each channel. Those still on screen last until `end`. */
  finish(end: number): Map<string, Cue[]> {
    const { ccStreams_: cea608, cc708Stream_: cea708 } = this.#stream;
    for (const channel of cea608) channel.flushDisplayed(end);
    cea708.new708Packet();
    for (const service of Object.values(cea708.services)) cea708.flushDisplayed(end, service);
    return this.#channels;
  }
}
