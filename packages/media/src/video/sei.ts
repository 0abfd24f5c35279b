import { readUint } from '../bytes.js';
import type { Packet } from '../model.js';
import { unescape } from './syntax.js';
import { videoSyntax } from './track.js';

/** An SEI message to look for: its payload type, and the bytes that its payload opens with. */
export interface SeiPattern {
  readonly type: number;
  readonly prefix: readonly number[];
}

/** ITU-T H.264 D.2.8 and H.265 D.3.8. */
export const RECOVERY_POINT: SeiPattern = { type: 6, prefix: [] };

// ATSC A/53 part 4, 6.2.3, in T.35 user data: the United States, ATSC, "GA94", cc_data.
const CAPTIONS: SeiPattern = { type: 4, prefix: [0xb5, 0x00, 0x31, 0x47, 0x41, 0x39, 0x34, 0x03] };

/** Whether any message in the payload of an SEI unit matches (ITU-T H.264 7.3.2.3.1). */
export function holdsMessage(escapedPayload: Uint8Array, { type, prefix }: SeiPattern): boolean {
  const payload = unescape(escapedPayload);
  let at = 0;
  const readNumber = (): number => {
    let value = 0;
    for (; payload[at] === 255; at++) value += 255;
    return value + (payload[at++] ?? 0);
  };
  while (at + 2 < payload.length) {
    const messageType = readNumber();
    const size = readNumber();
    if (messageType === type && size > prefix.length && prefix.every((byte, i) => payload[at + i] === byte))
      return true;
    at += size;
  }
  return false;
}

/** Whether a picture's SEI holds CEA-608 or CEA-708 data. It reads only the units before the first slice. */
export function hasCaptions({ track, data }: Packet): boolean {
  if (track.kind !== 'video' || track.codec === 'mpeg4') return false;
  const syntax = videoSyntax(track.codec);
  for (let start = 4; start < data.length;) {
    const end = start + readUint(data, start - 4, 4);
    const role = end > start ? syntax.role(data, start) : 'other';
    if (role === 'slice' || role === 'key') break;
    if (role === 'sei' && holdsMessage(data.subarray(start + syntax.headerSize, end), CAPTIONS)) return true;
    start = end + 4;
  }
  return false;
}
