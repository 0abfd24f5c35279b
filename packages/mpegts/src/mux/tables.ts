import type { AudioCodec, AudioTrack, TrackSet, VideoCodec } from '@eddycast/media';
import { crc32, DESCRIPTOR_TAG, PACKET_SIZE, PAT_PID, SYNC_BYTE, TABLE_ID } from '../format.js';
import { OPUS_EXTENSION_TAG, opusChannelCode } from '../opus.js';

export const PID = { pmt: 0x1000, video: 0x100, audio: 0x101, none: 0x1fff } as const;

const PROGRAM = 1;

/** How a PMT lists a track. Entries that differ have different variants, from which the PMT's version is made. */
interface Entry {
  readonly type: number;
  readonly descriptors: readonly number[];
  readonly variant: number;
}

const word = (value: number): number[] => [(value >> 8) & 0xff, value & 0xff];

function registration(format: string): number[] {
  return [DESCRIPTOR_TAG.registration, 4, ...Array.from(format, (char) => char.charCodeAt(0))];
}

const VIDEO_ENTRIES: Record<VideoCodec, Entry> = {
  h264: { type: 0x1b, descriptors: [], variant: 1 },
  h265: { type: 0x24, descriptors: registration('HEVC'), variant: 2 },
  mpeg4: { type: 0x10, descriptors: [], variant: 3 },
};

const AUDIO_VARIANTS = 10;
const AUDIO_ENTRIES: Record<AudioCodec, (track: AudioTrack) => Entry> = {
  aac: () => ({ type: 0x0f, descriptors: [], variant: 1 }),
  // The rates below 32 kHz came with MPEG-2.
  mp3: ({ sampleRate }) =>
    sampleRate < 32_000 ? { type: 0x04, descriptors: [], variant: 2 } : { type: 0x03, descriptors: [], variant: 3 },
  ac3: () => ({ type: 0x81, descriptors: registration('AC-3'), variant: 4 }),
  eac3: () => ({ type: 0x87, descriptors: registration('EAC3'), variant: 5 }),
  opus: (track) => ({
    type: 0x06,
    descriptors: [...registration('Opus'), DESCRIPTOR_TAG.extension, 2, OPUS_EXTENSION_TAG, opusChannelCode(track)],
    // Five bits of version cannot tell every mapping apart, so the rare ones share a variant.
    variant: 7 + [1, 2, 6].indexOf(track.channels),
  }),
};

/** The PID that carries the PCR. */
export function clockPid(tracks: TrackSet): number {
  return tracks.video ? PID.video : tracks.audio ? PID.audio : PID.none;
}

/** One packet with a whole section (ISO 13818-1 2.4.4), and a continuity counter of 0. */
function tablePacket(pid: number, tableId: number, version: number, body: number[]): number[] {
  const section = [
    tableId,
    ...word(0xb000 | (body.length + 9)),
    ...word(PROGRAM),
    0xc1 | (version << 1),
    0,
    0,
    ...body,
  ];
  const crc = crc32(section);
  return [SYNC_BYTE, ...word(0x4000 | pid), 0x10, 0, ...section, ...word(crc >>> 16), ...word(crc)];
}

function listing(pid: number, entry: Entry | undefined): number[] {
  if (!entry) return [];
  return [entry.type, ...word(0xe000 | pid), ...word(0xf000 | entry.descriptors.length), ...entry.descriptors];
}

/** The PAT and the PMT of a set of tracks, a packet each. */
export function programTables(tracks: TrackSet): Uint8Array {
  const video = tracks.video && VIDEO_ENTRIES[tracks.video.codec];
  const audio = tracks.audio && AUDIO_ENTRIES[tracks.audio.codec](tracks.audio);
  // MPEG-4 video overflows the five bits. Sets that differ in one track alone still differ in their version.
  const version = ((video?.variant ?? 0) * AUDIO_VARIANTS + (audio?.variant ?? 0)) % 32;
  const streams = [...listing(PID.video, video), ...listing(PID.audio, audio)];
  const pmt = [...word(0xe000 | clockPid(tracks)), ...word(0xf000), ...streams];

  const packets = new Uint8Array(2 * PACKET_SIZE).fill(0xff);
  packets.set(tablePacket(PAT_PID, TABLE_ID.pat, 0, [...word(PROGRAM), ...word(0xe000 | PID.pmt)]));
  packets.set(tablePacket(PID.pmt, TABLE_ID.pmt, version, pmt), PACKET_SIZE);
  return packets;
}
