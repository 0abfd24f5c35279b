import { BlobSource, canEncodeVideo, CanvasSource, EncodedPacketSink, EncodedVideoPacketSource } from 'mediabunny';
import { Input, MP4, Quality, type VideoSource } from 'mediabunny';
import type { Ffmpeg } from '../media/ffmpeg.js';

/** Encodes what a canvas shows, one frame after another. */
export interface H264Encoder {
  readonly source: VideoSource;
  add(frame: number): Promise<void>;
  flush(): Promise<void>;
}

/** The raw pictures that ffmpeg gets in one run. */
const BLOCK_BYTES = 256 * 2 ** 20;
const KEY_FRAME_SECONDS = 2;

/** About 0.13 bits a pixel: 8 Mbit/s for 1080p at 30 frames a second. */
export const bitrateFor = (width: number, height: number, rate: number): number =>
  Math.round(Math.max(500_000, 0.13 * width * height * rate));

export async function createH264Encoder(
  context: OffscreenCanvasRenderingContext2D,
  rate: number,
  ffmpeg: Ffmpeg,
): Promise<H264Encoder> {
  const { width, height } = context.canvas;
  const quality = new Quality({ bitrate: bitrateFor(width, height, rate) });
  if (!(await canEncodeVideo('avc', { width, height, quality, frameRate: rate }))) return x264(context, rate, ffmpeg);
  const source = new CanvasSource(context.canvas, { codec: 'avc', quality, keyFrameInterval: KEY_FRAME_SECONDS });
  return { source, add: (frame) => source.add(frame / rate, 1 / rate), flush: () => Promise.resolve() };
}

/** Each block is encoded alone with the same settings, so it starts with a key frame and has the same headers. */
function x264(context: OffscreenCanvasRenderingContext2D, rate: number, ffmpeg: Ffmpeg): H264Encoder {
  const { width, height } = context.canvas;
  const raw = `-f rawvideo -pix_fmt rgba -s ${width}x${height} -r ${rate}`;
  const colour = '-vf scale=out_color_matrix=bt709,format=yuv420p -colorspace bt709 -color_primaries bt709';
  const h264 = `${colour} -color_trc bt709 -c:v libx264 -preset superfast -crf 20 -bf 0 -x264-params stitchable=1 -f mp4`;
  const source = new EncodedVideoPacketSource('avc');
  const pictures: Blob[] = [];
  let written = 0;

  async function flush(): Promise<void> {
    if (pictures.length === 0) return;
    const file = await ffmpeg.run(new Blob(pictures.splice(0)), raw.split(' '), h264.split(' '));
    const input = new Input({ formats: [MP4], source: new BlobSource(file) });
    const track = (await input.getPrimaryVideoTrack())!;
    const decoderConfig = (await track.getDecoderConfig())!;
    for await (const packet of new EncodedPacketSink(track).packets()) {
      await source.add(packet.clone({ timestamp: written++ / rate, duration: 1 / rate }), { decoderConfig });
    }
    input.dispose();
  }

  async function add(): Promise<void> {
    const count = pictures.push(new Blob([context.getImageData(0, 0, width, height).data]));
    if (count >= KEY_FRAME_SECONDS * rate || (count + 1) * width * height * 4 > BLOCK_BYTES) await flush();
  }
  return { source, add, flush };
}
