import { audioFrameSamples, readAudioFrameHeader, TICKS_PER_SECOND, type AudioTrack } from '@eddycast/media';

/** A frame that decodes to silence. */
export interface Silence {
  readonly data: Uint8Array;
  /** In ticks. */
  readonly duration: number;
}

// The syntactic elements of ISO 14496-3 table 4.85, and those of each channel configuration (table 1.19).
const [SCE, CPE, LFE, END] = [0, 1, 3, 7];
const AAC_ELEMENTS = [
  [],
  [SCE],
  [CPE],
  [SCE, CPE],
  [SCE, CPE, SCE],
  [SCE, CPE, CPE],
  [SCE, CPE, CPE, LFE],
  [SCE, CPE, CPE, CPE, LFE],
];
/** Main, LC, SBR and PS, whose frames share that syntax. */
const AAC_OBJECT_TYPES = [1, 2, 5, 29];
const EXPLICIT_RATE = 15;
/** Table 4.50: a gain, a long window with no bands, and no pulse, TNS or gain control data. */
const EMPTY_CHANNEL = `01100100${'0'.repeat(14)}`;

const binary = (value: number, width: number): string => value.toString(2).padStart(width, '0');

function silentAac(config: Uint8Array): Uint8Array | undefined {
  const fields = (config[0]! << 8) | config[1]!;
  const elements = AAC_ELEMENTS[(fields >> 3) & 15];
  const plain = AAC_OBJECT_TYPES.includes(fields >> 11) && ((fields >> 7) & 15) !== EXPLICIT_RATE;
  if (!plain || !elements?.length) return undefined;
  const written = elements.map((element, index) => {
    const tag = elements.slice(0, index).filter((other) => other === element).length;
    return binary(element, 3) + binary(tag, 4) + (element === CPE ? `0${EMPTY_CHANNEL.repeat(2)}` : EMPTY_CHANNEL);
  });
  const bytes = (written.join('') + binary(END, 3)).match(/.{1,8}/g)!;
  return Uint8Array.from(bytes, (bits) => parseInt(bits.padEnd(8, '0'), 2));
}

/** ISO 11172-3 2.4.1.3: a header with no CRC or padding, at a bit rate that every mode allows, and then no data. */
function silentMp3(config: Uint8Array): Uint8Array | undefined {
  const header = Uint8Array.of(0xff, config[1]! | 1, 0x50 | (config[2]! & 0x0c), config[3]! & 0xc0, 0, 0, 0);
  const size = readAudioFrameHeader('mp3', header, 0)?.frameSize;
  if (!size) return undefined;
  const frame = new Uint8Array(size);
  frame.set(header);
  return frame;
}

/** 20 ms of CELT with its silence flag set (RFC 6716 4.3), for one stream: channel mapping family 0. */
function silentOpus(config: Uint8Array): Uint8Array | undefined {
  return config[10] === 0 ? Uint8Array.of(config[1] === 2 ? 0xfc : 0xf8, 0xff, 0xfe) : undefined;
}

const MAKERS: Partial<Record<AudioTrack['codec'], typeof silentAac>> = {
  aac: silentAac,
  mp3: silentMp3,
  opus: silentOpus,
};
const known = new WeakMap<AudioTrack, Silence | undefined>();

/** Undefined for the codecs in which we cannot write silence. */
export function silenceOf(track: AudioTrack): Silence | undefined {
  if (!known.has(track)) {
    const data = MAKERS[track.codec]?.(track.config);
    known.set(
      track,
      data && { data, duration: (audioFrameSamples(track, data) * TICKS_PER_SECOND) / track.sampleRate },
    );
  }
  return known.get(track);
}
