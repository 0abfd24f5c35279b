import { CNAME } from '../sdp/answer.js';

const TYPE = { sender: 200, receiver: 201, description: 202, transport: 205, payload: 206 } as const;
const FORMAT = { nack: 1, arrivals: 15, pictureLoss: 1, fullIntra: 4 } as const;
const NTP_TO_UNIX_SECONDS = 2_208_988_800;

/** The messages that we act on. */
export type RtcpMessage =
  | { type: 'report'; ssrc: number; ntpSeconds: number; timestamp: number; id: number }
  | { type: 'nack'; ssrc: number; sequences: number[] }
  | { type: 'key-frame' };

/** Reads a compound packet as far as it is whole. */
export function readRtcp(data: Buffer): RtcpMessage[] {
  const messages: RtcpMessage[] = [];
  for (let at = 0, end; at + 4 <= data.length; at = end) {
    end = at + 4 + 4 * data.readUInt16BE(at + 2);
    if (end > data.length) break;
    const message = readMessage(data[at + 1]!, data[at]! & 31, data.subarray(at + 4, end));
    if (message) messages.push(message);
  }
  return messages;
}

function readMessage(type: number, format: number, body: Buffer): RtcpMessage | undefined {
  if (type === TYPE.sender && body.length >= 24) {
    const ntpSeconds = body.readUInt32BE(4) + body.readUInt32BE(8) / 2 ** 32;
    const [ssrc, id, timestamp] = [body.readUInt32BE(0), body.readUInt32BE(6), body.readUInt32BE(12)];
    return { type: 'report', ssrc, ntpSeconds, timestamp, id };
  }
  if (type === TYPE.transport && format === FORMAT.nack && body.length >= 8) {
    const sequences: number[] = [];
    for (let at = 8; at < body.length; at += 4) {
      const [first, bits] = [body.readUInt16BE(at), (body.readUInt16BE(at + 2) << 1) | 1];
      for (let bit = 0; bit <= 16; bit++) if ((bits >> bit) & 1) sequences.push((first + bit) & 0xffff);
    }
    return { type: 'nack', ssrc: body.readUInt32BE(4), sequences };
  }
  const wantsKey = type === TYPE.payload && (format === FORMAT.pictureLoss || format === FORMAT.fullIntra);
  return wantsKey ? { type: 'key-frame' } : undefined;
}

/** A message of 32-bit words and then bytes, padded with zeros. */
function message(type: number, format: number, words: number[], bytes: ArrayLike<number> = []): Buffer {
  const length = words.length + Math.ceil(bytes.length / 4);
  const data = Buffer.alloc(4 + 4 * length);
  data.set([0x80 | format, type, length >> 8, length & 255]);
  for (const [i, word] of words.entries()) data.writeUInt32BE(word >>> 0, 4 + 4 * i);
  data.set(bytes, 4 + 4 * words.length);
  return data;
}

const description = (ssrc: number): Buffer =>
  message(TYPE.description, 1, [ssrc], [1, CNAME.length, ...Buffer.from(CNAME), 0]);

/** RFC 3550 6.4.1: ties a source's timestamps to the clock that all our sources share. */
export function senderReport(ssrc: number, unixMs: number, timestamp: number, packets: number, bytes: number): Buffer {
  const ntp = [Math.floor(unixMs / 1000) + NTP_TO_UNIX_SECONDS, ((unixMs % 1000) / 1000) * 2 ** 32];
  return Buffer.concat([message(TYPE.sender, 0, [ssrc, ...ntp, timestamp, packets, bytes]), description(ssrc)]);
}

/** How one source is being received. */
export interface Reception {
  readonly ssrc: number;
  /** Since the last report, from 0 to 1. */
  readonly lossRate: number;
  readonly lost: number;
  readonly highest: number;
  /** The `id` of its last sender report, and how long ago that came. The sender works out the round trip from them. */
  readonly reportId: number;
  readonly reportAgeMs: number;
}

/** The source of a receiver's messages. */
const OWN = 1;

/** RFC 4585 3.1: feedback travels behind a receiver report and a description. */
export function receiverPacket(receptions: readonly Reception[], feedback: readonly Buffer[]): Buffer {
  const blocks = receptions.flatMap(({ ssrc, lossRate, lost, highest, reportId, reportAgeMs }) => {
    const loss = (Math.min(255, lossRate * 256) << 24) | Math.min(lost, 0x7fffff);
    return [ssrc, loss, highest, 0, reportId, reportAgeMs * 65.536];
  });
  return Buffer.concat([message(TYPE.receiver, receptions.length, [OWN, ...blocks]), description(OWN), ...feedback]);
}

/** RFC 4585 6.2.1. `sequences` rise, and are free of wraps. */
export function nack(ssrc: number, sequences: readonly number[]): Buffer {
  const words: number[] = [];
  let first = -Infinity;
  for (const sequence of sequences) {
    if (sequence - first > 16) words.push((first = sequence) << 16);
    else words[words.length - 1]! |= 1 << (sequence - first - 1);
  }
  return message(TYPE.transport, FORMAT.nack, [OWN, ssrc, ...words]);
}

/** RFC 4585 6.3.1. */
export const pictureLoss = (ssrc: number): Buffer => message(TYPE.payload, FORMAT.pictureLoss, [OWN, ssrc]);

/**
 * Transport-wide feedback (draft-holmer-rmcat-transport-wide-cc-extensions-01 3.1) on a run of packets from `base`.
 * `arrivalsMs` has a hole for each that was lost, and ends with one that came.
 */
export function arrivalReport(ssrc: number, serial: number, base: number, arrivalsMs: (number | undefined)[]): Buffer {
  const reference = Math.floor(arrivalsMs.find((time) => time !== undefined)! / 64);
  const [chunks, deltas]: [number[], number[]] = [[], []];
  let quarters = reference * 256;
  for (const [i, time] of arrivalsMs.entries()) {
    // A vector of seven 2-bit symbols: lost, a delta of one byte, or a signed delta of two.
    if (i % 7 === 0) chunks.push(0xc000);
    if (time === undefined) continue;
    const delta = Math.max(-0x8000, Math.min(0x7fff, Math.round(time * 4) - quarters));
    const bytes = delta >= 0 && delta < 256 ? [delta] : [(delta >> 8) & 255, delta & 255];
    chunks[chunks.length - 1]! |= bytes.length << (12 - 2 * (i % 7));
    deltas.push(...bytes);
    quarters += delta;
  }
  const words = [OWN, ssrc, (base << 16) | arrivalsMs.length, (reference << 8) | (serial & 255)];
  const bytes = [...chunks.flatMap((chunk) => [chunk >> 8, chunk & 255]), ...deltas];
  return message(TYPE.transport, FORMAT.arrivals, words, bytes);
}
