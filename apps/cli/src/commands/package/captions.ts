import { createRequire } from 'node:module';
import { hasCaptions, type Packet, type SegmentMedia, type VideoCodec } from '@eddycast/media';

/** A caption, timed in ticks. Its text may hold `<i>` and `<u>` tags; any other character stands for itself. */
export interface Cue {
  readonly start: number;
  readonly end: number;
  readonly text: string;
}

/** The parts of mux.js that are used. It has no types, and no way to ask for the captions still on screen. */
interface CaptionStream {
  on(event: 'data', listener: (caption: Caption) => void): void;
  push(unit: { nalUnitType: 'sei_rbsp'; escapedRBSP: Uint8Array; dts: number; pts: number }): void;
  flush(): void;
  ccStreams_: { flushDisplayed(pts: number): void }[];
  cc708Stream_: {
    services: Record<string, unknown>;
    new708Packet(): void;
    flushDisplayed(pts: number, service: unknown): void;
  };
}

interface Caption {
  startPts: number;
  endPts: number;
  /** `CC1` to `CC4`, or `cc708_1` and up. */
  stream: string;
  /** CEA-708 comes as text, and CEA-608 as rows. */
  text?: string;
  content?: { text: string }[];
}

const require = createRequire(import.meta.url);
const mux = {
  ...(require('mux.js/cjs/m2ts/caption-stream.js') as { CaptionStream: new () => CaptionStream }),
  ...(require('mux.js/cjs/tools/caption-packet-parser.js') as {
    discardEmulationPreventionBytes: (data: Uint8Array) => Uint8Array;
  }),
};

const SEI: Partial<Record<VideoCodec, { matches(firstByte: number): boolean; headerSize: number }>> = {
  h264: { matches: (byte) => (byte & 0x1f) === 6, headerSize: 1 },
  h265: { matches: (byte) => byte >> 1 === 39, headerSize: 2 },
};

function* seiPayloads(codec: VideoCodec, data: Uint8Array): Generator<Uint8Array> {
  const view = new DataView(data.buffer, data.byteOffset, data.length);
  const sei = SEI[codec];
  for (let start = 4; sei && start < data.length;) {
    const end = start + view.getUint32(start - 4);
    if (sei.matches(data[start]!)) yield data.subarray(start + sei.headerSize, end);
    start = end + 4;
  }
}

/** Decodes the CEA-608 and CEA-708 captions in a video's SEI. */
export class CaptionDecoder {
  readonly #stream = new mux.CaptionStream();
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
    for (const part of parts) for (const packet of part.packets) this.#picture(packet, shift);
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

  #picture(packet: Packet, shift: number): void {
    const { track, data, dts, pts } = packet;
    if (track.kind !== 'video' || !hasCaptions(packet)) return;
    for (const payload of seiPayloads(track.codec, data)) {
      const escapedRBSP = mux.discardEmulationPreventionBytes(payload);
      this.#stream.push({ nalUnitType: 'sei_rbsp', escapedRBSP, dts, pts: pts + shift });
    }
  }
}
