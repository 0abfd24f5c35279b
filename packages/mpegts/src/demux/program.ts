import { PAT_PID, TABLE_ID } from '../format.js';
import { SectionReader } from './sections.js';
import { streamFormat, type StreamFormat } from './stream-types.js';

/** An audio or video stream that a PMT lists. */
export type ElementaryStream = StreamFormat & { readonly pid: number };

/** Stands for a PID that is not known. No packet has it. */
export const NO_PID = 0x2000;

const CRC_SIZE = 4;

/**
 * A recording of one broadcast channel often keeps a PAT that lists them all. The first program is taken to be absent
 * once the PMT of another has come this many times.
 */
const PATIENCE = 8;

interface Program {
  readonly number: number;
  readonly pid: number;
  /** How many times its PMT has come. */
  tables: number;
}

const word = (data: Uint8Array, at: number, bits: number): number =>
  ((data[at]! << 8) | data[at + 1]!) & ((1 << bits) - 1);

/** The PID of the transport packet at an offset. */
export const pidAt = (data: Uint8Array, at: number): number => word(data, at + 1, 13);

/** Follows the PAT and the PMT of the first program that the stream carries. */
export class ProgramReader {
  /** {@link NO_PID} until a PAT has come. */
  pmtPid = NO_PID;
  #programNumber = 0;
  /** The programs by the PID of their PMT, until one has been read. */
  #rivals: Map<number, Program> | undefined = new Map();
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
    const rival = this.#rivals?.get(pid);
    if (rival && packet[1]! & 0x40 && ++rival.tables >= PATIENCE) this.#follow(rival);
    if (pid === PAT_PID) this.#pat.packet(packet);
    else if (pid === this.pmtPid) this.#pmt?.packet(packet);
  }

  #readPat(section: Uint8Array): void {
    if (section[0] !== TABLE_ID.pat || section[6] !== 0) return;
    const programs: Program[] = [];
    for (let at = 8; at + 4 <= section.length - CRC_SIZE; at += 4) {
      const number = word(section, at, 16);
      // Number 0 is the network information table.
      if (number !== 0) programs.push({ number, pid: word(section, at + 2, 13), tables: 0 });
    }
    const program = programs.find(({ number }) => number === this.#programNumber) ?? programs[0];
    if (program) this.#follow(program);
    if (this.#rivals) this.#rivals = new Map(programs.toReversed().map((rival) => [rival.pid, rival]));
  }

  #follow({ number, pid }: Program): void {
    if (number === this.#programNumber && pid === this.pmtPid) return;
    this.#programNumber = number;
    this.pmtPid = pid;
    this.#pmt = new SectionReader(
      (pmt) => this.#readPmt(pmt),
      () => this.#warn('Ignored a PMT with a wrong CRC'),
    );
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
    this.#rivals = undefined;
    this.#onStreams(streams);
  }
}
