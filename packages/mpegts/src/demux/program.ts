import { PAT_PID, TABLE_ID } from '../format.js';
import { SectionReader } from './sections.js';
import { streamFormat, type StreamFormat } from './stream-types.js';

/** An audio or video stream that a PMT lists. */
export type ElementaryStream = StreamFormat & { readonly pid: number };

/** Stands for a PID that is not known. No packet has it. */
export const NO_PID = 0x2000;

const CRC_SIZE = 4;

const word = (data: Uint8Array, at: number, bits: number): number =>
  ((data[at]! << 8) | data[at + 1]!) & ((1 << bits) - 1);

/** The PID of the transport packet at an offset. */
export const pidAt = (data: Uint8Array, at: number): number => word(data, at + 1, 13);

/** Follows the PAT and the PMT of the first program. */
export class ProgramReader {
  /** {@link NO_PID} until a PAT has come. */
  pmtPid = NO_PID;
  #programNumber = 0;
  readonly #pat: SectionReader;
  #pmt: SectionReader | undefined;
  readonly #onStreams: (streams: ElementaryStream[]) => void;
  readonly #warn: (message: string) => void;

  constructor(onStreams: (streams: ElementaryStream[]) => void, warn: (message: string) => void) {
    this.#onStreams = onStreams;
    this.#warn = warn;
    this.#pat = new SectionReader(
      (section) => this.#readPat(section),
      () => warn('Ignored a PAT with a wrong CRC'),
    );
  }

  /** Takes any transport packet. */
  packet(packet: Uint8Array): void {
    const pid = pidAt(packet, 0);
    if (pid === PAT_PID) this.#pat.packet(packet);
    else if (pid === this.pmtPid) this.#pmt?.packet(packet);
  }

  #readPat(section: Uint8Array): void {
    if (section[0] !== TABLE_ID.pat || section[6] !== 0) return;
    for (let at = 8; at + 4 <= section.length - CRC_SIZE; at += 4) {
      const number = word(section, at, 16);
      const pid = word(section, at + 2, 13);
      if (number === 0) continue; // the network information table
      if (number === this.#programNumber && pid === this.pmtPid) return;
      this.#programNumber = number;
      this.pmtPid = pid;
      this.#pmt = new SectionReader(
        (pmt) => this.#readPmt(pmt),
        () => this.#warn('Ignored a PMT with a wrong CRC'),
      );
      return;
    }
  }

  #readPmt(section: Uint8Array): void {
    // Several programs may share the PID.
    if (section[0] !== TABLE_ID.pmt || word(section, 3, 16) !== this.#programNumber) return;
    const body = section.subarray(0, -CRC_SIZE);
    const programInfo = body.subarray(12, 12 + word(section, 10, 12));
    const streams: ElementaryStream[] = [];
    for (let at = 12 + programInfo.length; at + 5 <= body.length;) {
      const info = body.subarray(at + 5, at + 5 + word(body, at + 3, 12));
      const format = streamFormat(body[at]!, info, programInfo);
      if (format) streams.push({ ...format, pid: word(body, at + 1, 13) });
      at += 5 + info.length;
    }
    this.#onStreams(streams);
  }
}
