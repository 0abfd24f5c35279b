import { concatBytes, equalBytes, readUint } from '../bytes.js';
import { EddycastError } from '../error.js';
import type { Packet, VideoTrack } from '../model.js';
import { readMpeg4Headers, type Mpeg4Headers } from './mpeg4.js';
import { createVideoTrack } from './track.js';

const START_CODE = Uint8Array.of(0, 0, 1);
const FIRST_OBJECT = Uint8Array.of(0);
const MAX_PIECES = 128;

/**
 * Copying from MPEG-TS to FLV, ffmpeg takes the video for NAL units and turns its start codes into lengths. This
 * undoes that, or gives nothing if the data is not in that form.
 */
function withStartCodes(data: Uint8Array): Uint8Array | undefined {
  const pieces: Uint8Array[] = [];
  let at = 0;
  while (at + 4 <= data.length && pieces.length < MAX_PIECES) {
    const start = at + 4;
    at = start + readUint(data, at, 4);
    // The code of video object 0 is a zero, which ffmpeg takes for part of the next start code.
    pieces.push(START_CODE, at === start ? FIRST_OBJECT : data.subarray(start, at));
  }
  return at === data.length && at > 0 ? concatBytes(pieces) : undefined;
}

/** What `VideoFramer` does for MPEG-4 Part 2. */
export class Mpeg4Framer {
  #track: VideoTrack | undefined;
  #layer: Uint8Array = new Uint8Array();
  /** A length of 256 to 511 looks like a start code, so what the stream has used so far decides. */
  #usesLengths = false;

  configure(config: Uint8Array): void {
    this.#note(readMpeg4Headers(config));
  }

  frame(source: Uint8Array, dts: number, pts: number): Packet | undefined {
    const mayBeLengths = this.#usesLengths || !equalBytes(source.subarray(0, 3), START_CODE);
    const restored = mayBeLengths ? withStartCodes(source) : undefined;
    this.#usesLengths = restored !== undefined;
    const data = restored ?? source;
    const headers = readMpeg4Headers(data);
    try {
      this.#note(headers);
    } catch (error) {
      // One damaged header must not end a stream. One that we can never decode must say so.
      if (!(error instanceof EddycastError) || (error.code === 'UNSUPPORTED_CODEC' && !this.#track)) throw error;
    }
    const track = this.#track;
    if (!track || headers.intra === undefined) return undefined;
    return { track, dts, pts, duration: 0, key: headers.intra, data };
  }

  /** The layer alone tells tracks apart, since cameras put changing text in the user data beside it. */
  #note({ config, layer }: Mpeg4Headers): void {
    if (!layer || equalBytes(layer, this.#layer)) return;
    this.#track = createVideoTrack('mpeg4', config);
    this.#layer = new Uint8Array(layer);
  }
}
