import type { EncodedImage } from '../effect.js';

type Header = Pick<EncodedImage, 'type' | 'width' | 'height'>;

/** The type and size of a PNG or JPEG, read without decoding it, or undefined if it is neither. */
export function imageHeader(bytes: Uint8Array): Header | undefined {
  if (bytes.length < 24) return undefined;
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.byteLength);
  // PNG section 11.2.1: the signature, and then IHDR.
  if (view.getUint32(0) === 0x89504e47 && view.getUint32(12) === 0x49484452) {
    return { type: 'image/png', width: view.getUint32(16), height: view.getUint32(20) };
  }
  if (view.getUint16(0) !== 0xffd8) return undefined;
  // ITU-T T.81 B.2.2: the size is in the frame header, which is any of markers C0 to CF but C4, C8 and CC.
  for (let at = 2; at + 9 <= bytes.length && bytes[at] === 0xff;) {
    const marker = bytes[at + 1]!;
    if (marker >> 4 === 0xc && ![0xc4, 0xc8, 0xcc].includes(marker)) {
      return { type: 'image/jpeg', width: view.getUint16(at + 7), height: view.getUint16(at + 5) };
    }
    at += marker === 0xff ? 1 : 2 + view.getUint16(at + 2);
  }
  return undefined;
}
