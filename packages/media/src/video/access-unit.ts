import { readUint } from '../bytes.js';
import { findStartCodes, opensWithStartCode, trimZeros } from './annex-b.js';
import type { Role, VideoSyntax } from './syntax.js';

/** Where a NAL unit lies in its access unit, without its length or start code. */
export interface Unit {
  readonly role: Role;
  readonly start: number;
  readonly end: number;
}

// Some phones and cameras put one length before a whole Annex B frame, which opens with one of these.
const MAY_HIDE_UNITS: ReadonlySet<Role> = new Set(['padding', 'vps', 'sps', 'pps']);

/** Finds the NAL units of one access unit, however they are framed. Delimiters and filler are left out. */
export function findUnits(syntax: VideoSyntax, data: Uint8Array, lengthSize: number): Unit[] {
  const units: Unit[] = [];
  const annexB = opensWithStartCode(data);
  if (annexB && !mayBeLength(syntax, data, lengthSize)) return addAnnexB(units, syntax, data, 0, data.length);

  let at = 0;
  while (at + lengthSize <= data.length) {
    const start = at + lengthSize;
    const end = start + readUint(data, at, lengthSize);
    if (end > data.length) break;
    if (mayHideUnits(syntax, data, start, end)) addAnnexB(units, syntax, data, start, end, true);
    else add(units, syntax, data, start, end);
    at = end;
  }
  // Of a frame that is cut short, the whole units are kept.
  if (at === data.length || (at > 0 && !annexB)) return units;
  return addAnnexB([], syntax, data, 0, data.length);
}

/** Whether what looks like a start code may be the length of a unit of 1 byte, or of 256 to 511. */
function mayBeLength(syntax: VideoSyntax, data: Uint8Array, lengthSize: number): boolean {
  if (lengthSize < 3) return false;
  const end = lengthSize + readUint(data, 0, lengthSize);
  if (end > data.length || !syntax.plausibleHeader(data, lengthSize)) return false;
  return findStartCodes(data, lengthSize, end).length === 0;
}

function mayHideUnits(syntax: VideoSyntax, data: Uint8Array, start: number, end: number): boolean {
  if (end - start < 5) return false; // Spares each delimiter a scan.
  return data[start] === 0 ? opensWithStartCode(data, start) : MAY_HIDE_UNITS.has(syntax.role(data, start));
}

function add(units: Unit[], syntax: VideoSyntax, data: Uint8Array, start: number, end: number): void {
  if (end - start < syntax.headerSize) return;
  const role = syntax.role(data, start);
  if (role !== 'padding') units.push({ role, start, end });
}

/** @param opensWithUnit Whether the bytes before the first start code are a unit too. */
function addAnnexB(
  units: Unit[],
  syntax: VideoSyntax,
  data: Uint8Array,
  from: number,
  to: number,
  opensWithUnit = false,
): Unit[] {
  let start = opensWithUnit ? from : undefined;
  for (const offset of findStartCodes(data, from, to)) {
    if (start !== undefined) add(units, syntax, data, start, trimZeros(data, start, offset));
    start = offset + 3;
  }
  if (start !== undefined) add(units, syntax, data, start, start === from ? to : trimZeros(data, start, to));
  return units;
}

/** The units, each after a 4-byte length. It is a view of `data` if they already lie there in that form. */
export function joinUnits(data: Uint8Array, units: readonly Unit[]): Uint8Array {
  const from = (units[0]?.start ?? 4) - 4;
  let size = 0;
  let inPlace = from >= 0;
  for (const { start, end } of units) {
    inPlace &&= start === from + size + 4 && readUint(data, start - 4, 4) === end - start;
    size += 4 + end - start;
  }
  if (inPlace) return size === data.length ? data : data.subarray(from, from + size);

  const joined = new Uint8Array(size);
  let at = 0;
  for (const { start, end } of units) {
    for (let shift = 24; shift >= 0; shift -= 8) joined[at++] = (end - start) >>> shift;
    joined.set(data.subarray(start, end), at);
    at += end - start;
  }
  return joined;
}
