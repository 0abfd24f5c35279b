import { open } from 'node:fs/promises';

/** What a file holds. A GIF is an image, even one that moves. */
export type MediaKind = 'video' | 'audio' | 'image';

/** What the first bytes of a file say. `video` stands for any container that can hold video. */
export interface Signature {
  readonly format: string;
  readonly kind: MediaKind | 'playlist';
}

/* eslint-disable no-control-regex */
const SIGNATURES: [head: RegExp, format: string, kind: Signature['kind']][] = [
  [/^.{4}ftyp(heic|heix|mif1|msf1)/s, 'heic', 'image'],
  [/^.{4}ftypavi[fs]/s, 'avif', 'image'],
  [/^.{4}ftypqt/s, 'mov', 'video'],
  [/^.{4}ftypM4[AB]/s, 'm4a', 'audio'],
  [/^.{4}ftyp3g/s, '3gp', 'video'],
  [/^.{4}ftyp/s, 'mp4', 'video'],
  [/^\x1a\x45\xdf\xa3.{0,48}webm/s, 'webm', 'video'],
  [/^\x1a\x45\xdf\xa3/, 'mkv', 'video'],
  [/^FLV\x01/, 'flv', 'video'],
  [/^G.{187}G.{187}G/s, 'ts', 'video'],
  [/^RIFF.{4}AVI /s, 'avi', 'video'],
  [/^RIFF.{4}WAVE/s, 'wav', 'audio'],
  [/^RIFF.{4}WEBP/s, 'webp', 'image'],
  [/^OggS\0/, 'ogg', 'audio'],
  [/^fLaC/, 'flac', 'audio'],
  [/^(ID3[\x02-\x04]|\xff[\xe2\xe3\xf2\xf3\xfa\xfb])/, 'mp3', 'audio'],
  [/^\x89PNG\r\n\x1a\n/, 'png', 'image'],
  [/^\xff\xd8\xff/, 'jpg', 'image'],
  [/^GIF8[79]a/, 'gif', 'image'],
  [/^(\xef\xbb\xbf)?#EXTM3U/, 'm3u8', 'playlist'],
  [/^ffconcat /, 'ffconcat', 'playlist'],
  [/^(\xef\xbb\xbf)?\s*(<[?!][^\0]*)?<svg[\s>]/, 'svg', 'image'],
  [/^[^\0]*<MPD[\s>]/, 'mpd', 'playlist'],
];
/* eslint-enable no-control-regex */

/** Names a common format by a file's first bytes, with no ffmpeg. It does not say that the rest is sound. */
export async function identify(path: string): Promise<Signature | undefined> {
  const file = await open(path);
  try {
    const { buffer, bytesRead } = await file.read(Buffer.alloc(512), 0, 512, 0);
    const head = buffer.toString('latin1', 0, bytesRead);
    const row = SIGNATURES.find(([pattern]) => pattern.test(head));
    return row && { format: row[1], kind: row[2] };
  } finally {
    await file.close();
  }
}
