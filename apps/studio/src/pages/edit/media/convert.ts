import { HLS, type Input } from 'mediabunny';
import { AAC_OPTIONS, Ffmpeg } from './ffmpeg.js';
import type { OpenOptions } from './open.js';

/** ffmpeg.wasm holds its output in memory. */
const MAX_BYTES = 512 * 2 ** 20;

/** How the containers that only ffmpeg reads begin. Any other file is refused without loading it. */
const SIGNATURES = {
  flv: /^464c5601/,
  avi: /^52494646.{8}41564920/,
  asf: /^3026b2758e66cf11/,
  mpeg: /^000001b[a3]/,
  mxf: /^060e2b3402050101/,
  gif: /^474946383[79]61/,
};

export async function foreignContainer(source: Blob | string, signal: AbortSignal): Promise<string | undefined> {
  const head = typeof source === 'string' ? await request(source, { signal, headers: { range: 'bytes=0-15' } }) : null;
  const bytes = await (head ? await head.blob() : (source as Blob)).slice(0, 16).arrayBuffer();
  const hex = Array.from(new Uint8Array(bytes), (byte) => byte.toString(16).padStart(2, '0')).join('');
  return Object.entries(SIGNATURES).find(([, signature]) => signature.test(hex))?.[0];
}

/** The source as one Blob, which is all that ffmpeg.wasm can read. */
export async function readWhole(source: Blob | string, input: Input, signal: AbortSignal): Promise<Blob> {
  if (typeof source !== 'string') return source;
  if ((await input.canRead()) && (await input.getFormat()) === HLS) return joinSegments(source, signal);
  checkSize(await input.source.getSizeOrNull());
  return (await request(source, { signal })).blob();
}

/** Makes an MP4 of H.264 and AAC. A track that is to be kept is copied, with no loss. */
export async function convert(
  file: Blob,
  keep: { video: boolean; audio: boolean },
  { signal, onConvert }: OpenOptions,
): Promise<Blob> {
  checkSize(file.size);
  const even = 'scale=2*ceil(iw/2):2*ceil(ih/2):out_color_matrix=bt709,format=yuv420p';
  const encode = `-vf yadif=deint=interlaced,${even} -colorspace bt709 -c:v libx264 -preset ultrafast -crf 16 -g 30`;
  const ffmpeg = new Ffmpeg(signal);
  const run = (copyVideo: boolean): Promise<Blob> => {
    const video = copyVideo ? '-c:v copy' : `${encode} -vsync vfr -enc_time_base 1:90000`;
    const audio = keep.audio ? '-c:a copy' : `${AAC_OPTIONS} -b:a 256k -ac 2 -ar 48000`;
    return ffmpeg.run(file, [], `-map 0:v:0? -map 0:a:0? ${video} ${audio} -f mp4`.split(' '), onConvert);
  };
  try {
    // MP4 has no place for some codecs, and those have to be encoded after all.
    return await (keep.video ? run(true).catch(() => run(false)) : run(false));
  } finally {
    ffmpeg.close();
  }
}

/** The library's playlists name whole, plain segments, which make one file when they are put end to end. */
async function joinSegments(url: string, signal: AbortSignal): Promise<Blob> {
  const playlist = await (await request(url, { signal })).text();
  const segments: Blob[] = [];
  let bytes = 0;
  for (const [uri] of playlist.matchAll(/^[^#\s].*|(?<=^#EXT-X-MAP:URI=")[^"]+/gm)) {
    const segment = await (await request(new URL(uri, url).href, { signal })).blob();
    checkSize((bytes += segment.size));
    segments.push(segment);
  }
  return new Blob(segments);
}

function checkSize(bytes: number | null): void {
  if (bytes === null || bytes <= MAX_BYTES) return;
  throw new Error(
    `This browser cannot decode it, and converts only files of up to ${MAX_BYTES / 2 ** 20} MiB. Convert it to H.264 first.`,
  );
}

async function request(url: string, init: RequestInit): Promise<Response> {
  const response = await fetch(url, init);
  if (!response.ok) throw new Error(`The server answered ${response.status} for its file.`);
  return response;
}
