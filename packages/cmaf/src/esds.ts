import { fullBox, join, u16, zeros, type Field } from './box.js';
import { invalid, type BoxReader } from './box-reader.js';

// Descriptor tags, ISO 14496-1 7.2.2.1.
const ES = 3;
const DECODER_CONFIG = 4;
const DECODER_SPECIFIC = 5;
const SL_CONFIG = 6;

/** Table 6, with the two bits that follow. */
const STREAM_TYPES = { video: (4 << 2) | 1, audio: (5 << 2) | 1 };
/** The stream type, buffer size and two bit rates that follow the object type. */
const DECODER_FIELDS = 12;

/** What an `esds` box says of a stream. */
export interface ElementaryStream {
  /** ISO 14496-1 table 5. */
  readonly objectType: number;
  readonly specificInfo?: Uint8Array;
}

function descriptor(tag: number, ...fields: Field[]): Uint8Array {
  const body = join(...fields);
  const length = [body.length & 0x7f];
  for (let rest = body.length >>> 7; rest > 0; rest >>>= 7) length.unshift(0x80 | (rest & 0x7f));
  return join([tag, ...length], body);
}

export function writeEsds(kind: 'video' | 'audio', { objectType, specificInfo }: ElementaryStream): Uint8Array {
  const specific = specificInfo ? descriptor(DECODER_SPECIFIC, specificInfo) : [];
  const decoder = descriptor(DECODER_CONFIG, [objectType, STREAM_TYPES[kind]], zeros(DECODER_FIELDS - 1), specific);
  return fullBox('esds', 0, descriptor(ES, u16(0), [0], decoder, descriptor(SL_CONFIG, [2])));
}

/** Reads a descriptor's header and gives its length. */
function enter(esds: BoxReader, tag: number): number {
  if (esds.u8() !== tag) throw invalid('esds lacks a descriptor');
  let length = 0;
  for (let byte = 0x80; byte & 0x80; length = length * 128 + (byte & 0x7f)) byte = esds.u8();
  return length;
}

export function readEsds(esds: BoxReader): ElementaryStream {
  enter(esds.skip(4), ES);
  // ISO 14496-1 7.2.6.5: a stream that this one depends on, a URL and a clock may be named.
  const flags = esds.skip(2).u8();
  if (flags & 0x80) esds.skip(2);
  if (flags & 0x40) esds.skip(esds.u8());
  if (flags & 0x20) esds.skip(2);
  const length = enter(esds, DECODER_CONFIG);
  const objectType = esds.u8();
  if (length <= 1 + DECODER_FIELDS) return { objectType };
  return { objectType, specificInfo: esds.copy(enter(esds.skip(DECODER_FIELDS), DECODER_SPECIFIC)) };
}
