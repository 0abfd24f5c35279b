import { readSync } from 'node:fs';

/** QuickTime files may open with any of these. `styp` and `moof` open a fragment, which earns its own message. */
const OPENING_BOXES = ['ftyp', 'moov', 'mdat', 'free', 'skip', 'wide', 'styp', 'moof'];

export function isMp4(head: Uint8Array): boolean {
  return OPENING_BOXES.includes(String.fromCharCode(...head.subarray(4, 8)));
}

/** Walks the top-level boxes, to learn what mediabunny passes over in silence. */
export function surveyBoxes(fd: number, fileSize: number): { hasMovie: boolean; cutShort: boolean } {
  const header = Buffer.alloc(16);
  let hasMovie = false;
  for (let position = 0; readSync(fd, header, 0, header.length, position) >= 8;) {
    // ISO 14496-12 4.2: a size of 1 is followed by the true one, and 0 means to the end of the file.
    let size = header.readUInt32BE(0);
    if (size === 1) size = Number(header.readBigUInt64BE(8));
    if (size < 8) break;
    position += size;
    if (position > fileSize) return { hasMovie, cutShort: true };
    hasMovie ||= header.toString('latin1', 4, 8) === 'moov';
  }
  return { hasMovie, cutShort: false };
}
