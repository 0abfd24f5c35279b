import { BitReader, invalidHeader } from '../bit-reader.js';
import type { AudioTrack } from '../model.js';
import { AC3_RATES, readSyncframe, type Syncframe } from './ac3-frame.js';
import type { AudioSyntax } from './syntax.js';

// Full-range channels by acmod (ETSI TS 102 366 table 4.3).
const CHANNELS = [2, 1, 2, 3, 3, 4, 4, 5];

// For each bit of chan_loc, from the lowest (table F.6.1): its bit in a frame's chanmap, and its channels.
const LOCATIONS = [
  { chanmap: 0x0400, channels: 2 }, // Lc/Rc
  { chanmap: 0x0200, channels: 2 }, // Lrs/Rrs
  { chanmap: 0x0100, channels: 1 }, // Cs
  { chanmap: 0x0080, channels: 1 }, // Ts
  { chanmap: 0x0040, channels: 2 }, // Lsd/Rsd
  { chanmap: 0x0020, channels: 2 }, // Lw/Rw
  { chanmap: 0x0010, channels: 2 }, // Lvh/Rvh
  { chanmap: 0x0008, channels: 1 }, // Cvh
  { chanmap: 0x0002, channels: 1 }, // LFE2
];

// Eight independent substreams, with eight dependent ones each.
const MAX_SUBSTREAMS = 72;

/** Reads the fields that dac3 and dec3 share, with `gap` bits between `fscod` and `acmod`. */
function readLayout(reader: BitReader, gap: number, what: string): { sampleRate: number; channels: number } {
  const sampleRate = AC3_RATES[reader.bits(2)];
  if (!sampleRate) throw invalidHeader(what, 'it names no sample rate');
  reader.skip(gap);
  return { sampleRate, channels: CHANNELS[reader.bits(3)]! + reader.bits(1) };
}

/** Whether a syncframe moves time on: the others add channels or programs to the one before. */
function leads(frame: Syncframe): boolean {
  return !frame.dependent && frame.substreamid === 0;
}

function frameSamples(_track: AudioTrack, data: Uint8Array): number {
  let samples = 0;
  for (let at = 0, frame; (frame = readSyncframe(data, at)); at += frame.size)
    if (leads(frame)) samples += frame.samples;
  return samples || 1536;
}

/** The part of a dec3 box for one independent substream and its dependants (F.6.1). */
function substreamEntry({ fscod, bsid, bsmod, acmod, lfeon }: Syncframe, dependants: Syncframe[]): number[] {
  const fields = [(fscod << 6) | (bsid << 1), (bsmod << 4) | (acmod << 1) | lfeon];
  if (dependants.length === 0) return [...fields, 0];
  const used = dependants.reduce((bits, { chanmap }) => bits | chanmap, 0);
  const locations = LOCATIONS.reduce((bits, { chanmap }, bit) => (used & chanmap ? bits | (1 << bit) : bits), 0);
  return [...fields, (Math.min(dependants.length, 8) << 1) | (locations >> 8), locations];
}

export const ac3: AudioSyntax = {
  describe(config) {
    const layout = readLayout(new BitReader(config, 'AC-3 dac3 box'), 8, 'AC-3 dac3 box');
    return { codecString: 'ac-3', config: new Uint8Array(config), ...layout };
  },

  frameSamples,

  readHeader(data, offset) {
    const frame = readSyncframe(data, offset);
    if (frame?.bitRateCode === undefined) return undefined;
    const { fscod, bsid, bsmod, acmod, lfeon, bitRateCode } = frame;
    const box = (fscod << 22) | (bsid << 17) | (bsmod << 14) | (acmod << 11) | (lfeon << 10) | (bitRateCode << 5);
    return { headerSize: 0, frameSize: frame.size, config: Uint8Array.of(box >> 16, box >> 8, box) };
  },
};

export const eac3: AudioSyntax = {
  describe(config) {
    const reader = new BitReader(config, 'E-AC-3 dec3 box');
    reader.skip(16);
    const { sampleRate, channels } = readLayout(reader, 10, 'E-AC-3 dec3 box');
    const locations = reader.bits(7) & 15 ? reader.bits(9) : 0;
    const added = LOCATIONS.reduce((sum, location, bit) => sum + ((locations >> bit) & 1) * location.channels, 0);
    return { codecString: 'ec-3', config: new Uint8Array(config), sampleRate, channels: channels + added };
  },

  frameSamples,

  // One frame is a leading syncframe with all the substreams that follow it.
  readHeader(data, offset) {
    const first = readSyncframe(data, offset);
    if (!first || !leads(first)) return undefined;
    const programs = [{ frame: first, dependants: [] as Syncframe[] }];
    let frameSize = first.size;
    for (let count = 1; count < MAX_SUBSTREAMS; count++) {
      const frame = readSyncframe(data, offset + frameSize);
      if (!frame || leads(frame)) break;
      if (frame.dependent) programs.at(-1)!.dependants.push(frame);
      else if (programs.length < 8) programs.push({ frame, dependants: [] });
      frameSize += frame.size;
    }
    // Frame sizes wobble at 44.1 kHz. Rounding to 8 kbit/s keeps the config from following them.
    const kbps = Math.min(8 * Math.round((frameSize * AC3_RATES[first.fscod]!) / first.samples / 1000), 0x1fff);
    const entries = programs.flatMap(({ frame, dependants }) => substreamEntry(frame, dependants));
    return {
      headerSize: 0,
      frameSize,
      config: Uint8Array.of(kbps >> 5, (kbps << 3) | (programs.length - 1), ...entries),
    };
  },
};
