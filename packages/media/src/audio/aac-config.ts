import { BitReader, invalidHeader } from '../bit-reader.js';
import { EddycastError } from '../error.js';

/** ISO 14496-3 table 1.18. */
export const AAC_RATES: readonly number[] = [
  96_000, 88_200, 64_000, 48_000, 44_100, 32_000, 24_000, 22_050, 16_000, 12_000, 11_025, 8000, 7350,
];

// Channels by channelConfiguration (table 1.19). Zero means that a program config element lists them.
const CHANNELS = [0, 1, 2, 3, 4, 5, 6, 8, 0, 0, 0, 7, 8, 24, 8, 0];

// Samples in a frame by object type, without and with frameLengthFlag (4.5.1.1): Main, LC, SSR, LTP, their
// error-resilient forms, LD and ELD.
const FRAME_SAMPLES: Partial<Record<number, readonly [number, number]>> = {
  1: [1024, 960],
  2: [1024, 960],
  3: [1024, 1024],
  4: [1024, 960],
  17: [1024, 960],
  19: [1024, 960],
  23: [512, 480],
  39: [512, 480],
};

const SBR = 5;
const PARAMETRIC_STEREO = 29;
const WHAT = 'AAC AudioSpecificConfig';

/** What an AudioSpecificConfig says. Rates and frame sizes are those of the core codec. */
export interface AacConfig {
  /** The object type to name in a codec string: 5 or 29 where HE-AAC is signalled. */
  readonly objectType: number;
  readonly coreType: number;
  readonly sampleRate: number;
  readonly channelConfiguration: number;
  readonly hasProgramConfig: boolean;
  readonly channels: number;
  readonly frameSamples: number;
}

function readObjectType(reader: BitReader): number {
  const type = reader.bits(5);
  return type === 31 ? 32 + reader.bits(6) : type;
}

function readRate(reader: BitReader): number {
  const index = reader.bits(4);
  const rate = index === 15 ? reader.bits(24) : AAC_RATES[index];
  if (!rate) throw invalidHeader(WHAT, 'it names no sample rate');
  return rate;
}

/** Counts the channels of a program_config_element (4.4.1.1). */
function readProgramConfig(reader: BitReader): number {
  reader.skip(10);
  const elements = reader.bits(4) + reader.bits(4) + reader.bits(4);
  const lfe = reader.bits(2);
  const otherBits = lfe * 4 + reader.bits(3) * 4 + reader.bits(4) * 5;
  for (const mixdownBits of [4, 4, 3]) if (reader.flag()) reader.skip(mixdownBits);
  let channels = lfe;
  for (let i = 0; i < elements; i++) channels += reader.bits(5) >= 16 ? 2 : 1;
  reader.skip(otherBits);
  reader.bytes(reader.bytes(1)[0]!); // comment_field_data
  return channels;
}

/** HE-AAC can be signalled after the core's config, where older decoders do not look (1.6.5.2). */
function readTrailingType(reader: BitReader): number | undefined {
  if (reader.remaining < 21 || reader.bits(11) !== 0x2b7 || reader.bits(5) !== SBR || !reader.flag()) return undefined;
  readRate(reader);
  return reader.remaining >= 12 && reader.bits(11) === 0x548 && reader.flag() ? PARAMETRIC_STEREO : SBR;
}

/** ISO 14496-3 1.6.2.1. */
export function readAacConfig(config: Uint8Array): AacConfig {
  const reader = new BitReader(config, WHAT);
  let objectType = readObjectType(reader);
  let coreType = objectType;
  const sampleRate = readRate(reader);
  const channelConfiguration = reader.bits(4);
  if (objectType === SBR || objectType === PARAMETRIC_STEREO) {
    readRate(reader);
    coreType = readObjectType(reader);
  }
  const sizes = FRAME_SAMPLES[coreType];
  if (!sizes) {
    const name = coreType === 42 ? 'xHE-AAC' : `MPEG-4 audio of object type ${coreType}`;
    throw new EddycastError('UNSUPPORTED_CODEC', `${name} is not supported: use AAC-LC or HE-AAC`);
  }
  const frameSamples = sizes[reader.flag() ? 1 : 0];

  let channels = CHANNELS[channelConfiguration]!;
  let hasProgramConfig = false;
  if (coreType <= 4 && reader.remaining > 16) {
    reader.skip(reader.flag() ? 15 : 1); // coreCoderDelay, extensionFlag
    hasProgramConfig = channelConfiguration === 0 && reader.remaining >= 42;
    if (hasProgramConfig) channels = readProgramConfig(reader);
    if (objectType === coreType) objectType = readTrailingType(reader) ?? coreType;
  }
  // Where only the frames tell the layout, stereo is the best guess.
  if (channels === 0 || (channels === 1 && objectType === PARAMETRIC_STEREO)) channels = 2;
  return { objectType, coreType, sampleRate, channelConfiguration, hasProgramConfig, channels, frameSamples };
}
