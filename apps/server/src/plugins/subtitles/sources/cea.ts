import { createRequire } from 'node:module';
import type { Packet, VideoCodec } from '@eddycast/media';

/** The parts of mux.js that are used. It has no types, and no way to ask for the captions still on screen. */
export interface CaptionStream {
  on(event: 'data', listener: (caption: Caption) => void): void;
  push(unit: { nalUnitType: 'sei_rbsp'; escapedRBSP: Uint8Array; dts: number; pts: number }): void;
  /** Puts what was pushed in presentation order, and decodes it. */
  flush(): void;
  ccStreams_: { displayed_: { text: string }[]; flushDisplayed(pts: number): void }[];
  cc708Stream_: {
    services: Partial<Record<string, { windows: { visible: number; getText(): string }[] }>>;
    current708Packet: { data: number[] } | null;
    new708Packet(): void;
    flushDisplayed(pts: number, service: unknown): void;
  };
}

/** What mux.js gives when a caption leaves the screen. */
export interface Caption {
  startPts: number;
  endPts: number;
  /** `CC1` to `CC4`, or `cc708_1` and up. */
  stream: string;
  /** CEA-708 comes as text, and CEA-608 as rows. */
  text?: string;
  content?: { text: string }[];
}

const require = createRequire(import.meta.url);

const SEI: Partial<Record<VideoCodec, { matches(firstByte: number): boolean; headerSize: number }>> = {
  h264: { matches: (byte) => (byte & 0x1f) === 6, headerSize: 1 },
  h265: { matches: (byte) => byte >> 1 === 39, headerSize: 2 },
};

/** A decoder of CEA-608 and CEA-708. */
export function openCaptionStream(): CaptionStream {
  const mux = require('mux.js/cjs/m2ts/caption-stream.js') as { CaptionStream: new () => CaptionStream };
  return new mux.CaptionStream();
}

/** Gives a decoder the SEI of a picture. */
export function pushCaptions(stream: CaptionStream, { track, data, dts, pts }: Packet): void {
  const parser = require('mux.js/cjs/tools/caption-packet-parser.js') as {
    discardEmulationPreventionBytes(data: Uint8Array): Uint8Array;
  };
  const view = new DataView(data.buffer, data.byteOffset, data.length);
  const sei = track.kind === 'video' && SEI[track.codec];
  for (let start = 4; sei && start < data.length;) {
    const end = start + view.getUint32(start - 4);
    if (sei.matches(data[start]!)) {
      const escapedRBSP = parser.discardEmulationPreventionBytes(data.subarray(start + sei.headerSize, end));
      stream.push({ nalUnitType: 'sei_rbsp', escapedRBSP, dts, pts });
    }
    start = end + 4;
  }
}
