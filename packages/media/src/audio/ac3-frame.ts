import { BitReader } from '../bit-reader.js';

/** By `fscod`. */
export const AC3_RATES: readonly number[] = [48_000, 44_100, 32_000];

// By half of frmsizecod (ETSI TS 102 366 table 4.13).
const KBPS = [32, 40, 48, 56, 64, 80, 96, 112, 128, 160, 192, 224, 256, 320, 384, 448, 512, 576, 640];

const BLOCKS = [1, 2, 3, 6];

/** The header of an AC-3 or E-AC-3 syncframe. Fields are named as in ETSI TS 102 366. */
export interface Syncframe {
  readonly size: number;
  readonly samples: number;
  readonly fscod: number;
  readonly bsid: number;
  readonly bsmod: number;
  readonly acmod: number;
  readonly lfeon: number;
  /** Only in AC-3. */
  readonly bitRateCode?: number;
  /** Whether it adds channels to the independent substream before it. */
  readonly dependent: boolean;
  readonly substreamid: number;
  readonly chanmap: number;
}

/** Clauses 4.3.1 and 4.3.2. */
function readAc3(reader: BitReader): Syncframe | undefined {
  reader.skip(16); // crc1
  const fscod = reader.bits(2);
  const bitRateCode = reader.bits(5);
  const padding = reader.bits(1);
  const rate = AC3_RATES[fscod];
  const kbps = KBPS[bitRateCode];
  if (!rate || !kbps) return undefined;
  const size = 2 * (Math.floor((kbps * 96_000) / rate) + (rate === 44_100 ? padding : 0));
  const bsid = reader.bits(5);
  const bsmod = reader.bits(3);
  const acmod = reader.bits(3);
  if (acmod & 1 && acmod !== 1) reader.skip(2); // cmixlev
  if (acmod & 4 || acmod === 2) reader.skip(2); // surmixlev or dsurmod
  const lfeon = reader.bits(1);
  return {
    size,
    samples: 1536,
    fscod,
    bsid,
    bsmod,
    acmod,
    lfeon,
    bitRateCode,
    dependent: false,
    substreamid: 0,
    chanmap: 0,
  };
}

/** Clause E.1.2. The half rates (`fscod` 3) are left out, since a dec3 box cannot state them. */
function readEac3(reader: BitReader): Syncframe | undefined {
  const strmtyp = reader.bits(2);
  const substreamid = reader.bits(3);
  const size = 2 * (reader.bits(11) + 1);
  const fscod = reader.bits(2);
  const samples = 256 * BLOCKS[reader.bits(2)]!;
  const acmod = reader.bits(3);
  const lfeon = reader.bits(1);
  const bsid = reader.bits(5);
  if (strmtyp === 3 || fscod === 3 || size < 8) return undefined;
  const dependent = strmtyp === 1;
  let chanmap = 0;
  if (dependent) {
    if (reader.remaining < 45) return undefined;
    for (let programs = acmod === 0 ? 2 : 1; programs > 0; programs--) {
      reader.skip(5); // dialnorm
      if (reader.flag()) reader.skip(8); // compr
    }
    if (reader.flag()) chanmap = reader.bits(16);
  }
  return { size, samples, fscod, bsid, bsmod: 0, acmod, lfeon, dependent, substreamid, chanmap };
}

/** Reads either kind of syncframe. Both keep `bsid` in the same place, so that they can be told apart. */
export function readSyncframe(data: Uint8Array, offset: number): Syncframe | undefined {
  if (offset + 7 > data.length || data[offset] !== 0x0b || data[offset + 1] !== 0x77) return undefined;
  const bsid = data[offset + 5]! >> 3;
  const reader = new BitReader(data.subarray(offset + 2, offset + 12));
  if (bsid <= 8) return readAc3(reader);
  return bsid > 10 && bsid <= 16 ? readEac3(reader) : undefined;
}
